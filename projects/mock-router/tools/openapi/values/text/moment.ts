import type { Site } from '../random/site';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Fixed, since rows that followed the clock would change every screenshot. */
const FIRST_DAY = Date.UTC(2025, 0, 6);

export const CREATED = /\b(?:creat(?:ed|ion|e)|added|joined|registered|inserted|issued|opened)\b/;
export const UPDATED = /\b(?:update|modif|chang|edit|last\b)/;
export const STARTS = /\b(?:start|begin|from|since|check ?in|departure)/;
export const ENDS = /\b(?:end|finish|until|to\b|check ?out|arrival|complet|closed|resolved|due)/;

/** The time that a field stands for. Those of one object are in a natural order. */
export function moment({ field, cell, holder }: Site): Date {
  const series = cell.series();
  const after = (start: number, least: number, most: number): Date =>
    new Date(start + series.int(least, most) * DAY + series.int(0, 8) * 15 * MINUTE);

  // Later rows are newer, and all fall in one year however many there are.
  const { index } = holder.cell;
  const own = holder.cell.beside('created').series();
  const day = Math.floor((280 * index) / (index + 20));
  const created = FIRST_DAY + day * DAY + 8 * HOUR + own.int(0, 32) * 15 * MINUTE;

  if (/birth|\bdob\b|\bborn\b/.test(field)) {
    const isYoung = /\b(?:pet|animal|dog|cat|child|baby)$/.test(holder.kind);
    return isYoung ? after(FIRST_DAY, -4000, -200) : after(FIRST_DAY, -23_000, -7500);
  }
  if (/expir|\bexp\b|valid (?:until|to)|not after/.test(field)) return after(created, 3650, 4000);
  if (CREATED.test(field)) return new Date(created);
  if (UPDATED.test(field)) return after(created, 21, 40);
  const start = created + own.int(1, 5) * DAY;
  if (STARTS.test(field)) return new Date(start);
  if (/^end(?:s at| time| at)?$/.test(field)) return new Date(start + own.int(1, 3) * HOUR);
  return ENDS.test(field) ? after(created, 11, 20) : after(created, 6, 10);
}
