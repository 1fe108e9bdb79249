import type { Endpoint } from '../endpoints/endpoint';
import { MINE } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import { answerOf, type Behaviour, pointerTo } from './behaviour';
import { planList } from './plan-list';

/** `orders/mine` are the current user's, and `students/me` is one row that reads and writes agree on. */
export function planMine(endpoint: Endpoint, catalogue: Catalogue): Behaviour | undefined {
  const { verb, stop, stops, outer, answer, body } = endpoint;
  const resource = catalogue.byPlace.get(stops.at(-2)?.place ?? '');
  if (!resource || outer.length || stop.params.length || !MINE.test(stop.name)) return undefined;
  const base = { resource: resource.name };
  if (verb === 'update' && resource.isFormOf(body.schema))
    return { action: 'update', ...base, bodyAt: pointerTo(body), ...answerOf(endpoint, resource) };
  if (verb !== 'read' || !resource.isFormOf(answer.schema)) return undefined;
  const answerAt = pointerTo(answer);
  if (!answer.isList) return { action: 'get', ...base, answerAt };

  const { users } = catalogue;
  const references = users ? resource.referencesTo(users) : [];
  const [via] = references.find(([, rule]) => rule.author) ?? references[0] ?? [];
  const parents = via === undefined ? [] : [{ resource: users?.name, find: 'user' as const, via }];
  return { action: 'list', ...base, parents, answerAt, ...planList(endpoint, resource, catalogue) };
}
