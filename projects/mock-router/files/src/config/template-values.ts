import { type MockContext, type MockRequest, ɵuuid } from 'ngx-mock-router';

/** Gives the value of a template by its name. */
export type Values = (name: string) => string;

/** The values for one response. Its templates share one time, and each `{{uuid}}` is a new one. */
export function templateValues(
  request: MockRequest,
  context: MockContext,
  params: ReadonlyMap<string, string>,
): Values {
  const now = new Date();
  const url = (): URL => new URL(request.urlWithParams, 'http://localhost');
  const fixed: Record<string, (() => string) | undefined> = {
    timestamp: () => now.toISOString(),
    timestamp_unix: () => String(Math.floor(now.getTime() / 1000)),
    // As release 0.1.0 made it, so that a seed gives the same text.
    uuid: () => ɵuuid(context.random, (draw) => Math.floor(draw * 16) % 4),
    'request.method': () => request.method,
    'request.path': () => url().pathname,
    'request.query': () => url().search.slice(1),
  };

  return (name) => {
    const [, kind, key] = /^(request\.header|request\.query|path)\.(.+)/.exec(name) ?? [];
    if (kind === 'request.header') return request.headers.getAll(key)?.join(', ') ?? '';
    if (kind === 'request.query') return request.searchParams.get(key) ?? '';
    return (kind ? request.pathParams[params.get(key) ?? ''] : fixed[name]?.()) ?? '';
  };
}
