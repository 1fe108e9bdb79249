import { ɵsplitPath } from 'ngx-mock-router';
import type { Operation } from '../../read/api-document';

/** The segments that a prefix takes off each path. Its host is the app's business. */
export function prefixSegments(prefix = ''): string[] {
  return ɵsplitPath(prefix.replace(/^([a-z][\w+.-]*:)?\/\/[^/]*/i, ''));
}

/** A parameter's name in a route, which allows fewer characters than a document does. */
export function paramName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_$-]/gu, '_').replace(/^__proto__$/, 'proto');
}

/** The url of an operation's route, unless its path is outside the prefix. */
export function routeUrl(
  { basePath, path }: Operation,
  prefix: readonly string[],
): string | undefined {
  const segments = ɵsplitPath(`${basePath}/${path}`);
  if (!prefix.every((segment, i) => segment === segments[i])) return undefined;
  const own = segments.slice(prefix.length);
  const used = new Set<string>();
  // Of two parameters with one name, the last keeps it, since it is the operation's own.
  const hole = (name: string): string => {
    let free = paramName(name);
    while (used.has(free)) free = `_${free}`;
    used.add(free);
    return free;
  };
  const toPattern = (segment: string, i: number): string => {
    if (/^\*\*?$/.test(segment) && i === 0) return '**';
    const [, whole] = /^\{([^{}]+)\}$/.exec(segment) ?? [];
    if (whole) return `:${hole(whole)}`;
    return segment.replace(/\{([^{}]+)\}|^:|[*?#{}]/g, (text, name?: string) =>
      name ? `{${hole(name)}}` : `%${text.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  };
  return own.reverse().map(toPattern).reverse().join('/') || '/';
}
