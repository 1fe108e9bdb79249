import type { Schema } from '../../read/schema';
import { fieldsOf, idFieldOf, isForm, isScalar } from './forms';
import { nounOf, plain, stemOf } from './nouns';

/** What a body is about, inside its wrapper or envelope. */
export interface Payload {
  readonly at: readonly string[];
  readonly isList: boolean;
  /** For a list, that of an item. */
  readonly schema?: Schema;
}

const WRAPPER =
  /^(data|result|payload|value|item|content|body|response|record|entity|object|embedded)$/;
const ITEMS =
  /^(items?|data|results?|content|records|rows|values?|list|entries|elements|hits|docs|nodes|objects|resources|collection|payload|(hydra)?member)$/;
const ASIDE =
  /^(success|succeeded|ok|is(success|error)\w*|status\w*|code|message|messages|msg|errors?|error(code|message)s?|warnings|meta|metadata|links|timestamp|time|path|(request|trace|correlation)id|version|apiversion|kind|object|included|facets|sort|sorts|filters|orders?|aggregations)$/;
const PAGING = /total|count|page|paging|pagination|limit|offset|cursor|next|prev|more|size|skip/;
const DEEPEST = 3;

/**
 * @param noun What the path is about.
 * @param mayBeList False where the path names one row, whose lists are then only its fields.
 */
export function findPayload(
  schema: Schema | undefined,
  noun: string,
  mayBeList: boolean,
  at: readonly string[] = [],
): Payload {
  if (schema?.type === 'array') return { at, isList: true, schema: schema.items };
  const itself = { at, isList: false, schema };
  if (!isForm(schema) || schema.variants || at.length >= DEEPEST) return itself;
  const fields = [...fieldsOf(schema)].filter(([name]) => !name.includes('/'));
  const isPaged = fields.some(([name]) => PAGING.test(plain(name)));
  const hasPageNumbers = fields.some(([name]) => /page|offset|cursor/i.test(name));
  const id = idFieldOf(fieldsOf(schema), [noun, stemOf(schema)]);
  if (id !== undefined && !id.startsWith('@')) return itself;

  const main = fields.filter(([name]) => nounOf(name) === noun || !ASIDE.test(plain(name)));
  const isNamed = (name: string): boolean =>
    !!noun && (noun.endsWith(nounOf(name)) || nounOf(name.replace(/(dto)?list$/i, '')) === noun);
  const arrays = main.filter(([, field]) => field.type === 'array');
  const rest = main.filter(([name, field]) => field.type !== 'array' && !PAGING.test(plain(name)));
  const list =
    arrays.find(([name]) => nounOf(name) === noun) ??
    arrays.find(([name]) => ITEMS.test(plain(name)) || isNamed(name)) ??
    (arrays.length === 1 && !rest.length ? arrays[0] : undefined);
  const isGeneric = ITEMS.test(plain(list?.[0] ?? ''));
  const isPage = isPaged && (mayBeList || !rest.length || (isGeneric && hasPageNumbers));
  const isBare = mayBeList ? rest.length <= 2 : isGeneric && !rest.length;
  if (list && arrays.length <= 4 && (isPage ? rest.length <= 6 : isBare)) {
    return { at: [...at, list[0]], isList: true, schema: list[1].items };
  }

  // With `kind` and `metadata`, as in Kubernetes, the object is the row.
  if (fieldsOf(schema).has('metadata') && fieldsOf(schema).has('kind')) return itself;
  const inner =
    main.find(([name, field]) => nounOf(name) === noun && isForm(field)) ??
    main.find(([name]) => WRAPPER.test(plain(name))) ??
    main.find(([name]) => name === 'page') ??
    (main.length === 1 && isForm(main[0][1]) && !fieldsOf(schema).has('spec')
      ? main[0]
      : undefined);
  if (!inner) return itself;
  const others = main.filter(([name]) => name !== inner[0] && !PAGING.test(plain(name)));
  const isWrapper = isScalar(inner[1])
    ? !others.length && /^(data|result)$/.test(plain(inner[0]))
    : others.length <= (isForm(inner[1]) ? 2 : 0);
  return isWrapper ? findPayload(inner[1], noun, mayBeList, [...at, inner[0]]) : itself;
}
