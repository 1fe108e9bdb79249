import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal';

/**
 * Makes the request's `url` a path with one slash in front, which no parser can take for another
 * host. A whole URL, as a client sends it to a proxy, gives the `Host` instead.
 */
export function readTarget(request: IncomingMessage): string {
  const { url = '' } = request;
  if (url[0] === '/' && url[1] !== '/' && url[1] !== '\\') return url;
  const [, host, rest] = /^(?:https?:\/\/([^/?#\\]*)|(?=\/))(.*)$/is.exec(url) ?? [];
  if (rest === undefined) throw new Refusal(400, `${JSON.stringify(url)} is no path.`);
  if (host !== undefined) request.headers.host = host;
  return (request.url = `/${rest.replace(/^[/\\]+/, '')}`);
}
