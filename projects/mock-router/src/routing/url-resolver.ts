import { originOf, parseUrl } from '../encoding/parse-url';

export interface UrlParts {
  /** Without the fragment. */
  readonly href: string;
  /** Empty for a URL without a host, such as `blob:` or `data:`. */
  readonly origin: string;
  readonly hostname: string;
  readonly pathname: string;
  readonly search: string;
}

/** A root, then a path and a query in which the URL parser would change nothing. */
const PLAIN = /^(https?:\/\/[\w.:-]+\/|\/(?!\/)|(?=\w))((?:[\w~-]\.?|\/)*)(\?[\w.~%&=+,:-]+)?$/;
const MOST_ROOTS = 100;

/**
 * Resolves URLs as `new URL(url, base)` does. In a browser that call costs more than all the rest
 * of a mocked request, so of a plain URL only the root is parsed, and that once.
 */
export function urlResolver(base: string): (url: string) => UrlParts | undefined {
  const roots = new Map<string, UrlParts | undefined>();

  const parse = (url: string): UrlParts | undefined => {
    const parsed = parseUrl(url, base);
    if (!parsed) return undefined;
    const { href, hostname, pathname, search } = parsed;
    return {
      href: href.split('#')[0],
      origin: hostname && originOf(parsed),
      hostname,
      pathname,
      search,
    };
  };

  return (url) => {
    const plain = PLAIN.exec(url);
    if (!plain) return parse(url);
    const [, start, path, search = ''] = plain;
    let root = roots.get(start);
    if (!root) {
      if (roots.size >= MOST_ROOTS) roots.clear();
      roots.set(start, (root = parse(start || './')));
    }
    if (!root) return undefined;
    const { origin, hostname } = root;
    return {
      href: root.href + path + search,
      origin,
      hostname,
      // The URL itself is a flat string, which is quicker to search than a joined one.
      pathname: start === '/' && !search ? url : root.pathname + path,
      search,
    };
  };
}
