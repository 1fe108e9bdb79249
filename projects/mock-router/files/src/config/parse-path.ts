import { ɵparsePattern } from 'ngx-mock-router';
import { escapeSuffix } from '../names/escape-suffix';

export interface ParsedPath {
  /** As a `MockRoute` writes it. */
  readonly url: string;
  /** The key in `pathParams` for each name in the path. */
  readonly params: ReadonlyMap<string, string>;
  /** What to use instead, where the path is not valid. */
  readonly remedy?: string;
}

const REST = /^\{\*([\p{L}\p{N}_$-]+)\}$/u;
const ONE_LEADING = /^\{([\p{L}\p{N}_$-]+)\}([^{]*)$/u;

/** Reads a route's url, in which `{*name}` may stand for `**`. The core judges the pattern. */
export function parsePath(path: string): ParsedPath {
  const [, origin = '', pathname, search] = /^([a-z][\w+.-]*:\/\/[^/?#]*)?([^?#]*)(.*)/is.exec(
    path,
  ) as string[];
  let restName = '**';
  // `select()` knows `/users/{id}` as `/users/:id` too.
  const segments = pathname.split('/').map((segment) => {
    restName = REST.exec(segment)?.[1] ?? restName;
    return segment
      .replace(REST, '**')
      .replace(ONE_LEADING, (_, name: string, text: string) => `:${name}${escapeSuffix(text)}`);
  });
  const url = origin + segments.join('/') + search;

  try {
    const { names } = ɵparsePattern(url, 'The path');
    const params = new Map(names.map((key) => [key === '**' ? restName : key, key]));
    if (params.size < names.length)
      return { url, params, remedy: `another name for "{*${restName}}"` };
    const hasStrayBrace = /[{}]/.test(url.split(/[?#]/)[0].replace(/\{[\p{L}\p{N}_$-]+\}/gu, ''));
    const remedy = hasStrayBrace ? '"{name}", or "{*name}" for the rest of the path' : undefined;
    return { url, params, remedy };
  } catch (error) {
    const remedy = (error as Error).message.replace(/^.*\. Use (.*)\.$/s, '$1');
    return {
      url,
      params: new Map(),
      remedy: remedy.replace(/^"\*\*"/, restName === '**' ? '$&' : `"{*${restName}}"`),
    };
  }
}
