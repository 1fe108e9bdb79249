import type { Endpoint } from '../endpoints/endpoint';
import { isScalar } from '../endpoints/forms';
import { nounOf } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import { type Behaviour, pointerTo } from './behaviour';

/** Finds the lists such as `GET /tags`, whose items are the values of some resource's field. */
export function valueLists(catalogue: Catalogue): (endpoint: Endpoint) => Behaviour | undefined {
  const sources = new Map<string, Behaviour>();
  for (const { name, fields, rules, isSingle, forms } of catalogue.all) {
    for (const [part, schema] of fields) {
      const value = schema.items ?? schema;
      const noun = nounOf(part.replace(/list$/i, ''));
      const isShown = forms[0]?.properties.has(part) && !rules.has(part) && !isSingle;
      if (!isShown || value.type !== 'string' || value.enum || value.format) continue;
      for (const key of [noun, `${name} ${noun}`]) {
        if (!sources.has(key)) sources.set(key, { action: 'values', resource: name, part });
      }
    }
  }
  return ({ verb, answer, stop, stops, outer }) => {
    const { schema } = answer;
    if (verb !== 'read' || !answer.isList || outer.length || stop.params.length) return undefined;
    if (!isScalar(schema) || schema?.type !== 'string' || schema.enum || schema.format)
      return undefined;
    const above = catalogue.byPlace.get(stops.at(-2)?.place ?? '');
    const source = sources.get(above ? `${above.name} ${stop.noun}` : stop.noun);
    return source && { ...source, answerAt: pointerTo(answer) };
  };
}
