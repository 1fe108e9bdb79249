import { collection, reply, signIn } from 'ngx-mock-router';
import { SESSION_COOKIE } from '../app/session/session';
import type { User } from '../app/session/user';

interface Account extends User {
  id: number;
  password: string;
}

export const clerk: Account = {
  id: 1,
  name: 'Casey Clerk',
  email: 'clerk@example.com',
  role: 'clerk',
  password: 'demo',
};
export const admin: Account = {
  id: 2,
  name: 'Adèle Admin',
  email: 'admin@example.com',
  role: 'admin',
  password: 'demo',
};

/** The accounts have no routes of their own, since their collection is not listed. */
export const session = signIn(collection('accounts', [clerk, admin]), {
  routes: { signIn: 'session' },
  cookie: SESSION_COOKIE,
  claims: ({ name, email, role }): User => ({ name, email, role }),
  respond: () => reply(204),
});

export const cookieFor = (account: Account): string =>
  `${SESSION_COOKIE}=${session.tokenFor(account)}; Path=/`;
