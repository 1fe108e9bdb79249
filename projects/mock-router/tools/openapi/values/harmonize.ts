import { isRecord } from '../../../files/src/config/rule';
import type { Json, JsonObject, Schema } from '../read/schema';
import { addUp } from './add-up';
import { fits } from './fits';
import { fieldWords } from './text/in-words';
import { CREATED, ENDS, STARTS, UPDATED } from './text/moment';

const PAGING = /^(?:meta|metadata|page|paging|pagination|page info|pageable|link)$/;

/** The values for the fields of a page that holds a whole list, best first. */
const PAGE_FIELDS: [RegExp, (length: number) => Json[]][] = [
  [/^(?:total page|page count|last page|num page|number of page)$/, () => [1]],
  [
    /^(?:total|count|total (?:count|element|item|record|result|row)|(?:item|record) count|number of element)$/,
    (length) => [length],
  ],
  [/^(?:size|page size|per page|limit)$/, (length) => [Math.max(length, 20), length]],
  [/^(?:page|current|current page|page number|page index)$/, () => [1]],
  [/^(?:number|offset|skip)$/, () => [0]],
  [/^(?:has (?:next|prev|previous|more)(?: page)?|empty)$/, () => [false]],
  [/^(?:is )?(?:first|last)(?: page)?$/, () => [true]],
  [/^(?:next|prev|previous)(?: page)?(?: (?:url|link|cursor|token))?$/, () => [null, 0, '']],
];

/**
 * Makes the fields of an object agree: counts and totals with their lists, and dates with each other.
 *
 * @param given Never changed. A total that is `known` from an example stays too.
 */
export function harmonize(
  schema: Schema,
  object: JsonObject,
  given: JsonObject,
  known: JsonObject,
): void {
  const keys = Object.keys(object);
  const set = (key: string, values: Json[]): void => {
    if (!Object.hasOwn(given, key)) setFirstValid(schema, object, key, values);
  };
  const lists = keys.filter((key) => Array.isArray(object[key]));
  for (const list of lists) {
    const counts = (key: string): boolean =>
      fieldWords(key.replace(/_?count$/i, '')) === fieldWords(list);
    const count = keys.find((key) => key !== list && /count$/i.test(key) && counts(key));
    if (count) set(count, [(object[list] as Json[]).length]);
  }
  for (const [key, total] of addUp(object).filter(([it]) => !Object.hasOwn(known, it))) {
    set(key, [total, total.toFixed(2), Math.round(total)]);
  }
  const rows = lists.map((key) => object[key] as Json[]).find((it) => isRecord(it[0]));
  if (rows && !addUp(object).length && !keys.some((key) => /^(?:id|name|title)$/.test(key))) {
    describePage(schema, object, rows.length, given);
  }

  const dates = keys.filter(
    (key) => typeof object[key] === 'string' && /^\d{4}-\d\d-\d\d/.test(object[key]),
  );
  for (const [early, late] of dates.length > 1
    ? [
        [CREATED, UPDATED],
        [STARTS, ENDS],
      ]
    : []) {
    const first = dates.find((key) => early.test(fieldWords(key)));
    const start = first ? String(object[first]) : '';
    for (const key of dates.filter((it) => late.test(fieldWords(it)))) {
      if (String(object[key]) < start) set(key, [start, start.slice(0, 10), `${start}T18:00:00Z`]);
    }
  }
}

function describePage(schema: Schema, page: JsonObject, length: number, given: JsonObject): void {
  for (const [key, value] of Object.entries(page)) {
    const [field, property] = [fieldWords(key), schema.properties.get(key)];
    if (!property || Object.hasOwn(given, key)) continue;
    if (isRecord(value) && PAGING.test(field)) describePage(property, value, length, {});
    const values = PAGE_FIELDS.find(([pattern]) => pattern.test(field))?.[1](length);
    if (values?.[0] === null && !property.nullable && !schema.required.has(key))
      Reflect.deleteProperty(page, key);
    else if (values) setFirstValid(schema, page, key, values);
  }
}

function setFirstValid(schema: Schema, object: JsonObject, key: string, values: Json[]): void {
  const property = schema.properties.get(key);
  const value = values.find((it) => property && fits(property, it));
  if (value !== undefined) object[key] = value;
}
