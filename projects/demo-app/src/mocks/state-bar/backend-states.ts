import type { User } from '../../app/session/user';

export interface BackendState {
  label: string;
  hint: string;
  /** What a test would call to get there. */
  code: string;
  scenario?: string;
  delay?: number;
  /** Who is signed in, if not the clerk. Each is also the label of a cookie preset. */
  user?: User['role'] | 'signed out';
  isLarge?: boolean;
}

export const BACKEND_STATES: BackendState[] = [
  {
    label: 'Normal',
    hint: 'Sample data, answered inside this page. Pick a state to see the app cope.',
    code: '',
  },
  {
    label: 'Empty',
    hint: 'Every list comes back empty.',
    code: "scenario('empty')",
    scenario: 'empty',
  },
  { label: 'Slow', hint: 'Every answer takes three seconds.', code: 'setDelay(3000)', delay: 3000 },
  {
    label: 'Server error',
    hint: 'Every route answers 500.',
    code: "scenario('500')",
    scenario: '500',
  },
  {
    label: 'Offline',
    hint: 'Every route fails with a network error.',
    code: "scenario('offline')",
    scenario: 'offline',
  },
  {
    label: 'Flaky',
    hint: 'Half of the order requests fail: refresh a few times.',
    code: "scenario('flaky')",
    scenario: 'flaky',
  },
  {
    label: 'Busy',
    hint: 'Orders come in and get paid, and a socket tells the list.',
    code: "scenario('busy')",
    scenario: 'busy',
  },
  {
    label: 'Cut off',
    hint: "The socket drops every two seconds, and an order's draft reply breaks off.",
    code: "scenario('cut off')",
    scenario: 'cut off',
  },
  {
    label: 'Signed out',
    hint: 'Sign in as clerk@example.com or admin@example.com, password “demo”.',
    code: "selectCookie('signed out')",
    user: 'signed out',
  },
  {
    label: 'Admin',
    hint: 'The token says admin, so the backend also tells the revenue.',
    code: "selectCookie('admin')",
    user: 'admin',
  },
  {
    label: '10,000 rows',
    hint: 'Search, filter and page through them all.',
    code: 'collection(orders).replaceAll(rows)',
    isLarge: true,
  },
];
