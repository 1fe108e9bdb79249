import type { Id } from '../../state/check-rows';

/** `'7'`, `'007'` or `'ord-7'`. Fifteen digits always fit a number. */
export const COUNTED = /^(\D*)(\d{1,15})$/;

/** The number that an id counts with, or `NaN`. */
export function numberIn(id: Id): number {
  if (typeof id === 'string') return Number(COUNTED.exec(id)?.[2]);
  return id < 2 ** 52 ? Math.floor(id) : NaN;
}

/** A form sends `null` or `''` for the id of a row that has none yet. */
export function isBlank(id: unknown): boolean {
  return id == null || id === '';
}
