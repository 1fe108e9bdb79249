import { inject } from '@angular/core';
import type { MockContext, MockHandler } from '../../contract/mock-handler';
import type { MockRequest } from '../../contract/mock-request';
import { CollectionRegistry } from '../../state/collection-registry';
import { waitsByItself } from '../opening/load-rows';
import type { Endpoint } from '../options/collection-source';
import type { Call } from '../queries/call';
import { openRelated } from '../relations/references';
import { Scope } from '../relations/scope';
import type { CollectionStore, StoreRegistry } from '../store/collection-store';
import { resume, withErrors } from './answer';
import { type Action, runAction } from './run-action';

/** The options whose functions may reach for any other collection. */
const HOOKS = ['view', 'where', 'before', 'single', 'onCreate', 'onUpdate', 'filters'] as const;

export type Open = (registry: StoreRegistry) => CollectionStore;

/** @param idParams The path parameters in which the action's routes have the id. */
export function restHandler(
  endpoint: Endpoint,
  open: Open,
  action: Action,
  idParams: readonly string[],
): MockHandler {
  const handler: MockHandler = (request, context) => {
    const registry = inject<StoreRegistry>(CollectionRegistry);
    const param = idParams.find((name) => request.pathParams[name] !== undefined);
    const hook = endpoint.options.responses?.error;
    return withErrors(registry.injector, hook && ((it) => hook(it, request, context)), () =>
      withCall(endpoint, open(registry), request, context, (call) =>
        runAction(call, action, param && request.pathParams[param]),
      ),
    );
  };
  return HOOKS.some((name) => endpoint.given[name]) ? handler : waitsByItself(handler);
}

/** Runs a step once the rows of a collection, and those that it is related to, have loaded. */
export function withCall(
  endpoint: Endpoint,
  store: CollectionStore,
  request: MockRequest,
  context: MockContext,
  step: (call: Call) => unknown,
): unknown {
  const { injector, unready } = store.registry;
  const related = store.isLinked && !unready?.size ? [] : [...openRelated(store)];
  const loads = related.flatMap(({ loader }) => loader?.load() ?? []);
  return resume<unknown>(injector, loads.length ? Promise.all(loads) : undefined, () => {
    const scope = new Scope(store, endpoint.scope, request.pathParams);
    return step({ endpoint, store, scope, request, context });
  });
}
