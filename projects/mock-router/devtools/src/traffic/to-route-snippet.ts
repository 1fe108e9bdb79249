import { type MockLogEntry, ɵSOCKET as SOCKET } from 'ngx-mock-router';
import { ɵgeneralisePath as generalisePath } from 'ngx-mock-router/files';
import { responseOf, textOf } from './message';
import { formatRouteUrl, routeUrlOf, type Site } from './route-url';

const MOST_INLINED = 5000;

/** The source of a route for this request, which answers what the real backend did, if it could. */
export function toRouteSnippet(entry: MockLogEntry, site: Site): string {
  const { origin, path } = routeUrlOf(entry.absoluteUrl, site);
  const pattern = generalisePath(path).replace(/\{(\w+)\}/g, ':$1');
  const url = literal(formatRouteUrl({ origin, path: pattern }));
  if (entry.method === SOCKET) return `socket(${url}, ({ send }) => send({})),`;
  return [
    '{',
    `  url: ${url},`,
    `  method: ${literal(entry.method)},`,
    `  handler: () => ${answerOf(entry).replaceAll('\n', '\n  ')},`,
    '},',
  ].join('\n');
}

function answerOf(entry: MockLogEntry): string {
  const status = entry.status ?? 0;
  if (status === 204) return 'null';
  const message = responseOf(entry);
  const isSuccess = status >= 200 && status < 300;
  const json = isSuccess && message.isParsed ? textOf(message, 2) : '';
  if (!json || json.length > MOST_INLINED) return '({})';
  // In source, unlike in JSON, a plain "__proto__" key sets the prototype.
  const source = json.replace(/^( *)"__proto__":/gm, '$1["__proto__"]:');
  return source.startsWith('{') ? `(${source})` : source;
}

function literal(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}
