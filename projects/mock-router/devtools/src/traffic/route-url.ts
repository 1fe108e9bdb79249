import { ɵoriginOf as originOf, ɵsplitPath as splitPath } from 'ngx-mock-router';

/** What decides how a route names a URL. */
export interface Site {
  readonly prefix: string;
  readonly pageUrl: string;
  /** The `href` of the page's `<base>`. */
  readonly baseHref?: string | null;
}

export interface RouteUrl {
  /** Empty where the URL is under the prefix. */
  readonly origin: string;
  /** Without the prefix, percent-encoded, and with nothing that a route would read as a pattern. */
  readonly path: string;
}

const LOCALHOST = /^(localhost|127\.0\.0\.1|\[::1\])$/;

/** How a route of this app would name a request's URL. */
export function routeUrlOf(absoluteUrl: string, { prefix, pageUrl, baseHref }: Site): RouteUrl {
  const url = new URL(absoluteUrl, pageUrl);
  const origin = originOf(url);
  const segments = splitPath(url.pathname);
  const prefixUrl = new URL(prefix, 'relative://none/');
  const hasHost = prefix.includes('://');
  const isOurs = hasHost
    ? origin === originOf(prefixUrl)
    : origin === originOf(new URL(pageUrl)) || LOCALHOST.test(url.hostname);

  const base =
    baseHref && !hasHost ? splitPath(new URL('.', new URL(baseHref, pageUrl)).pathname) : [];
  const start = [base, []]
    .map((lead) => [...lead, ...splitPath(prefixUrl.pathname)])
    .find((lead) => isOurs && lead.every((segment, i) => segment === segments[i]));
  const path = segments
    .slice(start?.length)
    .map((segment) => segment.replace(/^:/, '%3A').replaceAll('*', '%2A'))
    .join('/');
  return { origin: start ? '' : origin, path };
}

export function formatRouteUrl({ origin, path }: RouteUrl): string {
  return origin ? `${origin}/${path}` : path || '/';
}
