import type { Part } from './part';
import { serverUrls } from './server-urls';

const ORIGIN =
  /^(?:[^/]*\/\/[^/]*|\{[^{}]+\}|[\w-]+(?:\.[\w-]+)*(?:\.[a-z]+|:\d+)(?=\/|$)|\.+(?=\/|$))/i;

/**
 * The path in front of an operation's own: `basePath` in OpenAPI 2, else that of the first server.
 *
 * @param scopes The operation, its path item and the document: the first with servers counts.
 */
export function basePath(scopes: readonly Part[]): string {
  const [server = ''] = scopes.flatMap(serverUrls);
  const path = scopes[scopes.length - 1].text('basePath') ?? server.replace(ORIGIN, '');
  return `/${path.split(/[?#]/)[0]}`.replace(/\/+/g, '/').replace(/\/$/, '');
}
