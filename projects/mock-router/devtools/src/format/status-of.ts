import type { RequestRow } from '../contract/requests-api';

export const STATUS_FILTERS = {
  All: () => true,
  '2xx': ({ status }) => isIn(status, 200),
  '3xx': ({ status }) => isIn(status, 300),
  '4xx': ({ status }) => isIn(status, 400),
  '5xx': ({ status }) => isIn(status, 500),
  Failed: ({ status, state }) => status === 0 || state === 'cancelled',
  Pending: ({ state }) => state === 'pending',
  Missed: ({ explanation }) => !!explanation,
} satisfies Record<string, (entry: RequestRow) => boolean>;

export type StatusFilter = keyof typeof STATUS_FILTERS;

/** The status in a word, and the class that colours it. */
export function statusOf({ state, status }: Pick<RequestRow, 'state' | 'status'>): {
  text: string;
  tone: string;
} {
  if (state !== 'done') return { text: state, tone: 'muted' };
  if (!status) return { text: 'failed', tone: 'bad' };
  return { text: String(status), tone: status < 300 ? 'good' : status < 500 ? 'warn' : 'bad' };
}

function isIn(status: number | null, hundred: number): boolean {
  return status !== null && status >= hundred && status < hundred + 100;
}
