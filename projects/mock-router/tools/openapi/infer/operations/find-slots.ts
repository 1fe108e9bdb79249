import type { Slot } from '../../../../openapi/src/plan/operation-plan';
import type { Schema } from '../../read/schema';
import { answerSchemaOf, type Endpoint } from '../endpoints/endpoint';
import { fieldsOf, isForm, isNumeric } from '../endpoints/forms';
import { plain } from '../endpoints/nouns';

type Table = readonly (readonly [Slot, RegExp])[];
type Slots = Record<string, Slot>;

const NUMBERS: Table = [
  ['pages', /^(totalpages?|pages|pages?count|lastpage|numpages|numberofpages|pagetotal)$/],
  ['page', /^(page|pagenumber|pageno|pagenum|pageindex|currentpage|current|number)$/],
  ['limit', /^(limit|size|pagesize|perpage|itemsperpage|pagelimit|take|maxresults)$/],
  ['offset', /^(offset|skip|start|startat)$/],
  ['count', /^(numberofelements|itemcount|returned|currentcount)$/],
  ['from', /^(from|startindex|pagingcounter)$/],
  ['to', /^(to|endindex)$/],
  ['nextOffset', /^nextoffset$/],
  ['nextPage', /^next(page)?(number)?$/],
  ['previousPage', /^prev(ious)?(page)?(number)?$/],
  ['total', /total|count$|^numfound$/],
];
const FLAGS: Table = [
  ['hasNext', /^(has|is)(next|more)(page)?$|^more$/],
  ['hasPrevious', /^hasprev(ious)?(page)?$/],
  ['isFirst', /^(is)?first(page)?$/],
  ['isLast', /^(is)?last(page)?$/],
  ['isEmpty', /^(is)?empty$/],
];
const TEXTS: Table = [
  ['nextCursor', /^((next|end)(page)?(cursor|token)|cursor|after|continuationtoken)$/],
  ['previousCursor', /^((prev(ious)?|start)(page)?(cursor|token)|before)$/],
  ['nextLink', /^(odata|hydra)?next(page)?(url|link|uri|href)?$/],
  ['previousLink', /^(hydra)?prev(ious)?(page)?(url|link|uri|href)?$/],
  ['firstLink', /^(hydra)?first(page)?(url|link|href)?$/],
  ['lastLink', /^(hydra)?last(page)?(url|link|href)?$/],
  ['selfLink', /^(self|current)(url|link|href)?$/],
];
const TOKENS: Table = [
  ['refreshToken', /^refresh(token)?$/],
  ['tokenType', /^tokentype$/],
  ['expiresIn', /^(access)?(token)?expiresin$/],
  ['expiresAt', /^(access)?(token)?(expires|expiresat|expiration|expiry)$/],
  ['token', /^((access|auth|id|jwt|bearer|session|api)?token|access|jwt|key)$/],
];
const DEEPEST = 3;

/** The places of an envelope, and the headers, that describe the page. */
export function pageSlots(
  endpoint: Endpoint,
  hasCursor: boolean,
): { slots?: Slots; headers?: Slots } {
  const items = endpoint.answer.at.join('/');
  const slots = slotsIn(answerSchemaOf(endpoint), (name, schema, pointer) => {
    if (pointer === items || /(^|\/)sort\//.test(pointer)) return undefined;
    // HAL puts each link in an object of its own.
    const said = name === 'href' ? plain(pointer.split('/').at(-2) ?? '') : name;
    const slot = match(
      said,
      isNumeric(schema) ? NUMBERS : schema.type === 'boolean' ? FLAGS : TEXTS,
    );
    const isBare =
      hasCursor && !schema.format && /cursor/i.test(`${pointer} ${schema.description}`);
    return isBare && slot === 'nextLink'
      ? 'nextCursor'
      : isBare && slot === 'previousLink'
        ? 'previousCursor'
        : slot;
  });
  // Beside a total, `count` is that of the page.
  const totals = Object.keys(slots ?? {}).filter((pointer) => slots?.[pointer] === 'total');
  const count = totals.find((pointer) => /(^|\/)count$/i.test(pointer));
  if (slots && count && totals.length > 1) slots[count] = 'count';
  const headers = headersOf(endpoint, (name) =>
    name === 'link' ? 'links' : (match(name, NUMBERS) ?? match(name, TEXTS)),
  );
  return { slots, headers };
}

/** The places of an answer, and the headers, that hold a session's tokens. */
export function tokenSlots(
  endpoint: Endpoint,
  mayBeBare: boolean,
): { slots?: Slots; headers?: Slots } {
  const headers = headersOf(endpoint, (name) =>
    name === 'authorization'
      ? 'bearer'
      : /token$/.test(name) && !/[cx]srf/.test(name)
        ? (match(name, TOKENS) ?? 'token')
        : undefined,
  );
  const { answer, success } = endpoint;
  const bare = endpoint.isOpaque ? success?.content[0].schema : answer.schema;
  if (mayBeBare && bare?.type === 'string')
    return { slots: { [answer.at.join('/')]: 'token' }, headers };
  const slots = slotsIn(answerSchemaOf(endpoint), (name, schema) => {
    const slot = match(name, TOKENS);
    const isText = schema.type === 'string' && !schema.enum;
    return slot === 'expiresIn' || (isText && (mayBeBare || name !== 'key')) ? slot : undefined;
  });
  return { slots, headers };
}

export function headersOf(
  { success }: Endpoint,
  slotOf: (name: string) => Slot | undefined,
): Slots | undefined {
  const found = (success?.headers ?? []).flatMap(({ name }) => {
    const slot = slotOf(plain(name.replace(/^x-(pagination-)?/i, '')));
    return slot && !/rate/i.test(name) ? [[name, slot]] : [];
  });
  return found.length ? Object.fromEntries(found) : undefined;
}

function slotsIn(
  root: Schema | undefined,
  slotOf: (name: string, schema: Schema, pointer: string) => Slot | undefined,
): Slots | undefined {
  const visit = (schema: Schema | undefined, at: string[]): [string, Slot][] =>
    [...fieldsOf(schema)].flatMap(([name, field]): [string, Slot][] => {
      if (name.includes('/') || field.type === 'array' || (field.enum && !isNumeric(field)))
        return [];
      const steps = [...at, name];
      if (isForm(field)) return steps.length < DEEPEST ? visit(field, steps) : [];
      const slot =
        field.type === 'object' ? undefined : slotOf(plain(name), field, steps.join('/'));
      return slot ? [[steps.join('/'), slot]] : [];
    });
  const found = visit(root, []);
  return found.length ? Object.fromEntries(found) : undefined;
}

function match(name: string, table: Table): Slot | undefined {
  return table.find(([, pattern]) => pattern.test(name))?.[0];
}
