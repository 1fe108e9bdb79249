import type { MockLogEntry } from 'ngx-mock-router';
import { printable } from '../../io/problem';

const CODES = { dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (colour: keyof typeof CODES, text: string) => string;

export const coloured: Paint = (colour, text) => `\x1b[${CODES[colour]}m${text}\x1b[0m`;
export const plain: Paint = (_, text) => text;

/** Such as `12:00:01 GET /api/orders 200 3ms GET api/orders (empty)`. */
export function requestLine(entry: MockLogEntry, paint: Paint): string {
  const { startedAt, method, url, status, state, duration } = entry;
  const time = timeOf(startedAt);
  const outcome = status || (state === 'cancelled' ? 'cancelled' : 'dropped');
  const colour =
    !status || status >= 500 ? 'red' : status >= 400 ? 'yellow' : status >= 300 ? 'cyan' : 'green';
  const rest = printable(`${duration}ms ${answererOf(entry)}`.trim());
  return `${paint('dim', time)} ${method} ${printable(url)} ${paint(colour, String(outcome))} ${paint('dim', rest)}`;
}

function answererOf(entry: MockLogEntry): string {
  const { source, proxiedTo, route, variant, middleware, explanation, fallback, notes } = entry;
  if (source === 'real' && proxiedTo) return `→ ${proxiedTo}`;
  const mock = route && (variant === 'default' ? route : `${route} (${variant})`);
  return [explanation ?? mock ?? middleware, fallback, ...(notes ?? [])].filter(Boolean).join(' ');
}

let clock = { second: 0, text: '' };

/** Formatting a time costs more than the rest of a line. */
function timeOf(ms: number): string {
  const second = Math.floor(ms / 1000);
  if (second !== clock.second) clock = { second, text: new Date(ms).toTimeString().slice(0, 8) };
  return clock.text;
}
