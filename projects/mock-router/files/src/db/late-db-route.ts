import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
} from '@angular/core';
import {
  type MockRequest,
  type MockRoute,
  provideMockRoutes,
  ɵdecode as decode,
  ɵsplitPath as splitPath,
} from 'ngx-mock-router';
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
  const wanted = splitPath(url);
  // From the URL itself, since in what `**` matched an encoded slash looks like any other.
  const given = splitPath(request.url.split(/[?#]/)[0]).slice(-wanted.length).map(decode);
  const fits = (part: string, i: number): boolean => part[0] === ':' || decode(part) === given[i];
  const isWhole = given.length === wanted.length && given.join('/') === request.pathParams['**'];
  if (!isWhole || !wanted.every(fits)) return undefined;
  const params = wanted.flatMap((part, i) => (part[0] === ':' ? [[part.slice(1), given[i]]] : []));
  return Object.create(request, { pathParams: { value: Object.fromEntries(params) } });
}
