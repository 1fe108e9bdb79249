import type { TestName } from '../options/mock-filter';
import { isDate } from '../rows/copy-row';
import { equalsText } from '../rows/row-fields';

export type ValueTest = (value: unknown, text: string) => boolean;

/** `ne` is missing: it holds for a row in which no value is `eq`. */
export const TESTS: Record<Exclude<TestName, 'ne'>, ValueTest> = {
  eq: equalsText,
  gt: (value, text) => difference(value, text) > 0,
  gte: (value, text) => difference(value, text) >= 0,
  lt: (value, text) => difference(value, text) < 0,
  lte: (value, text) => difference(value, text) <= 0,
  in: (value, text) => text.split(',').some((item) => equalsText(value, item.trim())),
  like: (value, text) => !!lowerCase(value)?.includes(text.toLowerCase()),
  startsWith: (value, text) => !!lowerCase(value)?.startsWith(text.toLowerCase()),
  endsWith: (value, text) => !!lowerCase(value)?.endsWith(text.toLowerCase()),
};

function lowerCase(value: unknown): string | undefined {
  const plain = isDate(value) ? value.toJSON() : value;
  return plain == null || typeof plain === 'object' ? undefined : String(plain).toLowerCase();
}

/** As numbers or as times where both are such, else as text. `NaN` passes no comparison. */
function difference(value: unknown, text: string): number {
  if (isDate(value)) return +value - timeOf(text);
  if (typeof value === 'number') return value - numberOf(text);
  if (typeof value !== 'string') return NaN;
  const known = [numberOf(value) - numberOf(text), timeOf(value) - timeOf(text)];
  return known.find((it) => !isNaN(it)) ?? (value === text ? 0 : value < text ? -1 : 1);
}

function numberOf(text: string): number {
  return text.trim() ? Number(text) : NaN;
}

/** An ISO time without a zone is UTC, so that a test gives one result on every machine. */
function timeOf(text: string): number {
  if (!/^\d{4}-\d\d/.test(text)) return NaN;
  // A "+" that was not encoded arrives as a space.
  const iso = text.replace(/(T[\d:.]+) (?=\d)/, '$1+');
  return Date.parse(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso);
}
