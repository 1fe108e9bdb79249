import { check, mockError, show } from '../../contract/mock-error';
import { uuid } from '../../encoding/uuid';
import { type Id, isId, type Row } from '../../state/check-rows';
import { COUNTED } from './counted-id';
import type { RowTable } from './row-table';

const SPARE_TRIES = 100;

type GenerateId = (context: { next: number; random: () => number; row: Row }) => Id;

/** An id that no row has or had. */
export function newId(
  name: string,
  generateId: GenerateId | undefined,
  table: RowTable,
  row: Row,
  random: () => number,
): Id {
  let id: Id = '';
  // A seeded generator starts over after a reload, so it may first repeat every id there has been.
  for (let left = table.rows.size + table.usedIds.size + SPARE_TRIES; left > 0; left--) {
    const next = table.nextId++;
    id = generateId ? generateId({ next, random, row }) : idLike(table.idLike, next, random);
    check(isId(id), `The new id of collection "${name}"`, id, 'a string or a number');
    if (!table.rows.has(String(id)) && !table.usedIds.has(String(id))) return id;
  }
  throw mockError(
    `"generateId" of collection "${name}" only gives ids that were used before, such as ${show(id)}. Build the id from its "next" or "random".`,
  );
}

function idLike(model: Id | undefined, next: number, random: () => number): Id {
  if (typeof model !== 'string') return next;
  const [, prefix, digits] = COUNTED.exec(model) ?? [];
  if (!digits) return uuid(random);
  return (
    prefix + String(next).padStart(digits.length > 1 && digits[0] === '0' ? digits.length : 0, '0')
  );
}
