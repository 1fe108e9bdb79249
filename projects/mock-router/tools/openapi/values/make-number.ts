import { remember } from '../read/remember';
import type { Schema } from '../read/schema';
import { fits } from './fits';
import type { Site } from './random/site';
import { IDENTIFIER, placeOf, TIMESTAMP } from './text/by-field';
import { moment } from './text/moment';

type Counter = (site: Site, schema: Schema) => number;

const between =
  (least: number, most: number, decimals = 0): Counter =>
  ({ cell }) =>
    cell.series().int(least * 10 ** decimals, most * 10 ** decimals) / 10 ** decimals;

const POINT = /(?:year|lat|lng|lon|itude)$/;

const anyNumber = between(1, 100, 1);

const price: Counter = (site, schema) => between(4, 180)(site, schema) + 0.99;

const near = (center: number, { cell }: Site): number =>
  Number((center + (cell.series().next() - 0.5) / 20).toFixed(5));

/** By the words of a field's name. The first that matches counts. */
const COUNTERS: [RegExp, Counter][] = [
  [/^(?:id|pk)$|\b(?:order|position|rank|index|sequence|number|no)$/, ({ cell }) => cell.index + 1],
  [IDENTIFIER, ({ cell }) => 1 + (cell.index % 5)],
  [/\b(?:expire in|expires in|ttl|max age)$/, () => 3600],
  [TIMESTAMP, (site, { format }) => moment(site).getTime() / (format === 'int64' ? 1 : 1000)],
  [/\b(?:lat|latitude)$/, (site) => near(placeOf(site).latitude, site)],
  [/\b(?:lng|lon|longitude)$/, (site) => near(placeOf(site).longitude, site)],
  [/\b(?:page size|per page|limit)$/, () => 20],
  [/^(?:page|current page)$/, () => 1],
  [/\b(?:offset|skip)$/, () => 0],
  [/\b(?:floor|room|bedroom|bathroom|occupancy)s?(?: count)?$/, between(1, 6)],
  [/\b(?:stock|capacity)$/, between(10, 200)],
  [/\b(?:count|view|like|follower|point|vote)$|^(?:num|number|count) /, between(0, 120)],
  [/\b(?:salary|budget|revenue|income)$/, (site, schema) => between(28, 120)(site, schema) * 1000],
  [/\b(?:price|cost|fee|(?:hourly|daily|nightly|weekly|monthly|yearly|base) rate)$/, price],
  [/\b(?:amount|total|subtotal|balance|value)$/, between(10, 900, 2)],
  [/\b(?:percent|percentage|progress|score)$/, between(5, 100)],
  [/\b(?:rate|ratio|confidence|probability)$/, between(0.05, 0.95, 2)],
  [/\b(?:discount|tax|vat)$/, between(0, 20)],
  [/\b(?:rating|star)$/, between(3, 5, 1)],
  [/\b(?:quantity|qty|seat|guest|attempt|retry)$/, between(1, 8)],
  [/\b(?:version|revision|level|priority|status|type|state)$/, between(1, 3)],
  [/\bage$/, between(19, 68)],
  [/\byear$/, between(2012, 2025)],
  [/\b(?:month|hour)$/, between(1, 12)],
  [/\bday$/, between(1, 28)],
  [/\b(?:minute|second|duration|interval|timeout)$/, between(5, 59)],
  [/\b(?:size|byte)$/, between(20_000, 4_000_000)],
  [/\b(?:width|height)$/, (site, schema) => between(4, 24)(site, schema) * 10],
  [/\b(?:weight|temperature|distance|length)$/, between(1, 40, 1)],
  [/\b(?:price|cost|amount)\b/, price],
  [/\bport$/, between(8000, 8999)],
];

export const counterFor = remember((field) => COUNTERS.find(([it]) => it.test(field))?.[1]);

export function makeNumber(schema: Schema, site: Site): number {
  const example = [...schema.examples, schema.default].find((it) => typeof it === 'number' && it);
  const counter = counterFor(site.field);
  const isMeasure = !IDENTIFIER.test(site.field) && !POINT.test(site.field);
  const wanted =
    typeof example === 'number' && isMeasure
      ? around(example, site)
      : (limit(site, schema) ?? (counter ?? anyNumber)(site, schema));
  return nearestNumber(schema, intoRange(schema, wanted, site));
}

/** `minPrice` and `maxPrice` share one draw, so they are in order and neither depends on the other. */
function limit(site: Site, schema: Schema): number | undefined {
  const [word, isLeast] = /\b(?:(min)|max)(?:imum)?\b/.exec(site.field) ?? [];
  // Half of a year or of a coordinate is no lower limit.
  if (!word || site.field === 'max age' || POINT.test(site.field)) return undefined;
  const field = site.field.replace(word, '').trim();
  const cell = site.holder.cell.beside(`limit ${field}`);
  const most = (counterFor(field) ?? anyNumber)({ ...site, field, cell }, schema);
  if (!isLeast) return most;
  return Number.isInteger(most) ? Math.ceil(most / 2) : Number((most / 2).toFixed(2));
}

/** Of the example's size and precision. A timestamp moves by weeks, and not by decades. */
function around(example: number, { cell }: Site): number {
  const spread = Math.abs(example) > 1e9 ? 0.005 : 1.2;
  const value = example * (1 + (cell.series().next() - 0.5) * spread);
  const decimals = Math.min(String(example).split('.')[1]?.length ?? 0, 6);
  return Number(value.toFixed(decimals)) || example;
}

/** The bounds, as near as a number of the schema's type can come to exclusive ones. */
export function rangeOf(schema: Schema): [least: number, most: number] {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity } = schema;
  const { maximum = Infinity, exclusiveMaximum = Infinity } = schema;
  const limit = schema.format === 'int32' ? 2 ** 31 - 1 : Infinity;
  if (schema.type === 'integer') {
    const least = Math.max(Math.ceil(minimum), Math.floor(exclusiveMinimum) + 1, -limit);
    return [least, Math.min(Math.floor(maximum), Math.ceil(exclusiveMaximum) - 1, limit)];
  }
  const width = Math.min(maximum, exclusiveMaximum) - Math.max(minimum, exclusiveMinimum);
  const gap = Math.min(0.01, width / 4);
  return [Math.max(minimum, exclusiveMinimum + gap), Math.min(maximum, exclusiveMaximum - gap)];
}

function intoRange(schema: Schema, wanted: number, { cell, field }: Site): number {
  const [least, most] = rangeOf(schema);
  if (wanted >= least && wanted <= most) return wanted;
  if (IDENTIFIER.test(field) && wanted < least) return least + wanted - 1;
  const from = Number.isFinite(least) && most - least < 1e6 ? least : undefined;
  const share = cell.beside('range').series().next();
  if (from !== undefined) return Number((from + share * (most - from)).toFixed(2));
  return Number((wanted < least ? least + share * 100 : most - share * 100).toFixed(2));
}

/** The valid number that is nearest. A validator divides, so `0.07` is no multiple of `0.01`. */
export function nearestNumber(schema: Schema, wanted: number): number {
  const [least, most] = rangeOf(schema);
  const value = Math.min(Math.max(Number(wanted.toPrecision(15)), least), most);
  const step = schema.multipleOf ?? (schema.type === 'integer' ? 1 : 0);
  if (!step) return Number.isSafeInteger(wanted) && fits(schema, wanted) ? wanted : value;
  const start = Math.round(value / step);
  for (let distance = 0; distance < 200; distance++) {
    for (const count of [start + distance, start - distance]) {
      const exact = count * step;
      const candidate = (Number.isInteger(exact) ? exact : Number(exact.toPrecision(15))) || 0;
      if (fits(schema, candidate)) return candidate;
    }
  }
  return value;
}
