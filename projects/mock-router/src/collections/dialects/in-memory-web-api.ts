import type { MockRequest } from '../../contract/mock-request';
import type { MockRoute } from '../../contract/mock-route';
import { bodyOf } from '../../replies/parse-request';
import { reply } from '../../replies/reply';
import { isRecord } from '../../state/check-rows';
import { Page } from '../../state/page';
import { RouteRegistry } from '../../state/route-registry';
import type { Options } from '../options/collection-source';
import type { StoreRegistry } from '../store/collection-store';
import { refusal } from '../store/refusal';
import { patternOf } from './pattern-of';

/** The answers of angular-in-memory-web-api in its default configuration. */
export function inMemoryWebApi(key: string, idParam: string): Options {
  const path = [`:${idParam}`, ''];
  const idIn = (request: MockRequest): unknown => {
    const body = bodyOf(request);
    return isRecord(body) ? body[key] : undefined;
  };
  return {
    params: { page: false, limit: false, sort: false, order: false, search: false },
    filters: {
      '*': (row, _, { searchParams }, { field }) =>
        searchParams.getAll(field).every((text) => patternOf(text).test(String(row[field]))),
    },
    upsert: ['POST', 'PUT'],
    routes: { create: { path }, replace: { path } },
    before: (_, request) => {
      if (request.method !== 'PUT' && request.method !== 'POST') return;
      const [id, pathId] = [idIn(request), request.pathParams[idParam]];
      if (id == null && request.method === 'PUT') throw refusal(404, `The body has no "${key}".`);
      if (id != null && pathId !== undefined && String(id) !== pathId) {
        throw refusal(400, `The "${key}" in the body is not the one in the URL.`);
      }
    },
    responses: {
      replace: 204,
      error: ({ status, message }, { method }) =>
        method === 'DELETE' && status === 404 ? reply(204) : { error: message },
    },
  };
}

/** Adds `commands/resetdb`, which is beside the prefix and not under it. Once is enough. */
export function addResetCommand({ injector, stores }: StoreRegistry): void {
  const page = injector.get(Page);
  const path = 'commands/:command';
  const route: MockRoute = {
    method: 'ANY',
    url: page.prefix.isSet ? page.locate(path).href : path,
    description: '"resetdb" returns the collections of this dialect to their starting rows.',
    // That package takes the command in any case, and its own tests send `resetDb`.
    when: ({ pathParams }) => pathParams['command'].toLowerCase() === 'resetdb',
    handler: () =>
      stores.forEach((store) => {
        if (store.source.options.dialect === 'in-memory-web-api') store.handle.reset();
      }),
  };
  injector.get(RouteRegistry).declare([route], injector);
}
