import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { type MockRequest, type MockRoute, provideMockRoutes } from 'ngx-mock-router';
import type { DbRoutes } from './db-routes';

/**
 * The stand-in for a db whose names are not known yet. It holds the first requests, answers them
 * when the data is there, and adds the real routes, which then go before it.
 */
export function lateDbRoute(load: () => Promise<DbRoutes>): MockRoute {
  let loading: Promise<DbRoutes> | undefined;
  const served = new WeakSet<object>();
  return {
    method: 'ANY',
    url: '**',
    name: 'fromDb(), until its data has loaded',
    priority: -1,
    when: () => !served.has(inject(EnvironmentInjector)),
    handler: (request, context) => {
      const injector = inject(EnvironmentInjector);
      loading ??= load();
      loading.catch(() => (loading = undefined));
      return loading.then(({ routes }) => {
        if (!served.has(injector)) createEnvironmentInjector([provideMockRoutes(routes)], injector);
        served.add(injector);
        for (const route of routes.flatMap((it) =>
          'ɵdefinition' in it ? it.ɵdefinition.routes : it,
        )) {
          const matched = route.method === request.method && withParams(route.url, request);
          if (matched)
            return runInInjectionContext(injector, () => route.handler(matched, context));
        }
        return context.forward();
      });
    },
  };
}

/** The request as a route of that url would get it, if the url fits. */
function withParams(url: string, request: MockRequest): MockRequest | undefined {
  const wanted = url.split('/');
  const given = request.pathParams['**'].split('/');
  const fits = (part: string, i: number): boolean =>
    part[0] === ':' || decodeURIComponent(part) === given[i];
  if (wanted.length !== given.length || !wanted.every(fits)) return undefined;
  const params = wanted.flatMap((part, i) => (part[0] === ':' ? [[part.slice(1), given[i]]] : []));
  return Object.create(request, { pathParams: { value: Object.fromEntries(params) } });
}
