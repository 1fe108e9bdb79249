import type { MockCollectionAction } from '../../contract/mock-collection';
import { check } from '../../contract/mock-error';
import type { MockHandler } from '../../contract/mock-handler';
import type { MockMethod } from '../../contract/mock-method';
import type { MockRoute } from '../../contract/mock-route';
import { parsePattern } from '../../routing/parse-pattern';
import { ACTIONS } from '../options/check-options';
import type { Endpoint } from '../options/collection-source';
import type { RouteChanges } from '../options/mock-collection-options';
import { type Open, restHandler } from './rest-handlers';

const METHODS: Record<MockCollectionAction, MockMethod> = {
  list: 'GET',
  get: 'GET',
  create: 'POST',
  replace: 'PUT',
  update: 'PATCH',
  remove: 'DELETE',
};

/** The six handlers of a url, and its routes with what the options add to them. */
export function restRoutes(
  endpoint: Endpoint,
  open: Open,
): { handlers: Record<MockCollectionAction, MockHandler>; routes: MockRoute[] } {
  const { url, idParam, options, source } = endpoint;
  const { single, actions = single ? ['get', 'replace', 'update'] : ACTIONS } = options;
  const handlers = {} as Record<MockCollectionAction, MockHandler>;

  const routes = ACTIONS.flatMap((action) => {
    const isItem = !single && action !== 'list' && action !== 'create';
    const idParams = isItem ? [idParam] : [];
    const handler = (handlers[action] = restHandler(endpoint, open, action, idParams));
    const given = options.routes?.[action];
    const own = (typeof given === 'function' ? given(handler) : given) ?? {};
    if (own === false || !actions.includes(action)) return [];

    const { path = isItem ? `:${idParam}` : '', ...changes }: RouteChanges = own;
    const empty = action === 'list' && { empty: restHandler(endpoint, open, 'empty', []) };
    const variants = empty ? { ...empty, ...changes.variants } : changes.variants;
    // A name that came with the options belongs to the route of the first url.
    const first = source.options.routes?.[action];
    const isInherited = options !== source.options && changes.name === nameIn(first, handler);
    return [single ? '' : path].flat().map((each): MockRoute => {
      const what = `The "path" of "${action}" in collection "${url}"`;
      check(typeof each === 'string', what, each, 'a path such as ":id", or "" for the url itself');
      idParams.unshift(...parsePattern(each, what).names.slice(-1));
      return {
        handler,
        delay: options.delay,
        ...changes,
        ...(isInherited && { name: undefined }),
        url: each ? `${url.replace(/\/+$/, '')}/${each.replace(/^\/+/, '')}` : url,
        method: changes.method ?? METHODS[action],
        variants,
      };
    });
  });
  return { handlers, routes };
}

function nameIn(
  changes: false | RouteChanges | ((generated: MockHandler) => RouteChanges) | undefined,
  handler: MockHandler,
): string | undefined {
  return ((typeof changes === 'function' ? changes(handler) : changes) || undefined)?.name;
}
