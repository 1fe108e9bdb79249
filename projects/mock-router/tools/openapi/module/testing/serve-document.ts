import type { MockRouterFeature, MockRoutes } from 'ngx-mock-router';
import { ɵfromPlan } from 'ngx-mock-router/openapi';
import { join } from 'node:path';
import { setUp } from '../../../../src/testing/set-up';
import { parseJson } from '../../../config/parse-json';
import { type Backend, type BackendOptions, planBackend } from '../../backend/plan-backend';
import { readApi } from '../../read/read-api';

export const LIBRARY = join(__dirname, '../fixtures/library.yaml');

export function library(options: BackendOptions = {}): Backend {
  return planBackend(readApi(LIBRARY), { prefix: 'api', ...options });
}

/** The backend of a document with these paths. A path maps its methods to `op()`s. */
export function backendOf(paths: object, rest: object = {}, options?: BackendOptions): Backend {
  const value = { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths, ...rest };
  const source = parseJson('test.json', JSON.stringify(value));
  return planBackend(readApi(LIBRARY, { source }), options);
}

/** An object of required fields. A text stands for a type, or for a format of `string`. */
export function object(fields: Record<string, string | object>): object {
  const schemaOf = (it: string | object) =>
    typeof it === 'object'
      ? it
      : /^(string|integer|number|boolean)$/.test(it)
        ? { type: it }
        : { type: 'string', format: it };
  const properties = Object.entries(fields).map(([name, it]) => [name, schemaOf(it)]);
  return {
    type: 'object',
    required: Object.keys(fields),
    properties: Object.fromEntries(properties),
  };
}

export function list(items: object): object {
  return { type: 'array', items };
}

export function op(answer?: object, body?: object, query: Record<string, object> = {}): object {
  const json = (schema: object) => ({ content: { 'application/json': { schema } } });
  return {
    parameters: Object.entries(query).map(([name, schema]) => ({ name, in: 'query', schema })),
    requestBody: body && json(body),
    responses: { 200: { description: '', ...(answer && json(answer)) } },
  };
}

/** An app that runs on a backend, with no generated file between them. */
export function serve(
  { plan, data }: Backend,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  more: (api: any) => MockRoutes = () => [],
  ...features: MockRouterFeature[]
) {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const api = ɵfromPlan<any, any>(plan, () => data);
  const app = setUp({ routes: [api.routes, more(api)], unmatched: 'error' }, ...features);
  return {
    ...app,
    ...api,
    body: async (url: string, headers?: Record<string, string>) =>
      (await app.get(url, { headers })).body,
    write: (method: string, url: string, body?: unknown, headers?: Record<string, string>) =>
      app.send(method, url, { body, headers }),
  };
}
