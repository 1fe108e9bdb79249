export const TAG = '[mock-router]';

export function mockError(message: string): Error {
  return new Error(`${TAG} ${message}`);
}

export function warn(message: string): void {
  console.warn(`${TAG} ${message}`);
}

/** A value as it should read in a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return Array.isArray(value) ? `[${value.map(show).join(', ')}]` : String(value);
}

/** Refuses `value` unless it is `valid`, saying what it is and what is accepted. */
export function check(valid: unknown, what: string, value: unknown, use: string): asserts valid {
  if (!valid) throw mockError(`${what} is ${show(value)}. Use ${use}.`);
}

export function checkRatio(what: string, value: unknown): void {
  check(typeof value === 'number' && value >= 0 && value <= 1, what, value, 'a number from 0 to 1');
}

const MOST_LISTED = 50;

export function unknownName(owner: string, kind: string, name: unknown, known: string[]): Error {
  const rest = known.length - MOST_LISTED;
  const list = known.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
  return mockError(`${owner} has no ${kind} ${show(name)}. It has: ${list || 'none'}.`);
}

/** @param known The names of the options, with spaces between. Private ones need not be listed. */
export function warnOfUnknown(owner: string, options: object, known: string): void {
  const names = known.split(' ');
  for (const name of Object.keys(options)) {
    if (names.includes(name) || name[0] === 'ɵ') continue;
    warn(
      `The option "${name}" is unknown to ${owner}, and ignored. There are: ${names.join(', ')}.`,
    );
  }
}
