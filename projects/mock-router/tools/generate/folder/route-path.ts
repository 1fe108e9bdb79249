import { escapeSuffix } from '../../../files/src/names/escape-suffix';
import { percentDecode, percentEncode } from '../../../files/src/names/percent';

/** The path in a file's name, in the terms of a route. */
export interface RoutePath {
  readonly url: string;
  /** Equal for paths that differ only in the names of their parameters, or in spelling. */
  readonly key: string;
  /** Each `:name` of the url, with the parameters in the segment that it stands for. */
  readonly params: readonly (readonly [string, string[]])[];
  readonly shapes?: Record<string, string>;
}

const NOT_IN_NAME = /[^\p{L}\p{N}_$-]/gu;

export function toRoutePath(path: string): RoutePath {
  const params: [string, string[]][] = [];
  const shapes: [string, string][] = [];
  const key: string[][] = [];
  const taken = new Set<string>();
  const claim = (wanted: string): string => {
    const stem = wanted.trim().replace(NOT_IN_NAME, '_') || 'param';
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
    taken.add(name);
    return name;
  };

  const segments = path.split('/').map((segment) => {
    const parts = segment.split(/\[([^[\]]*)\]/);
    const texts = parts.filter((_, i) => i % 2 === 0).map((it) => percentDecode(it).normalize());
    const names = parts.filter((_, i) => i % 2).map(claim);
    key.push(texts);
    if (!names.length) return escape(texts[0]).replace(/^:/, percentEncode);
    if (names.length === 1 && !texts[0]) {
      params.push([names[0], names]);
      return `:${names[0]}${escapeSuffix(escape(texts[1]))}`;
    }
    // A url has no form for `v[version]` or `[x]-[y]`, so a condition checks the whole segment.
    const whole = claim(
      parts.filter(Boolean).join('-').replace(NOT_IN_NAME, '-').replace(/-+/g, '-'),
    );
    params.push([whole, names]);
    shapes.push([whole, `^${texts.map(escapeRegExp).join('(.+?)')}$`]);
    return `:${whole}`;
  });
  return {
    url: segments.join('/') || '/',
    key: JSON.stringify(key),
    params,
    shapes: shapes.length ? Object.fromEntries(shapes) : undefined,
  };
}

function escape(text: string): string {
  return text.replace(/[#?%/{*]/g, percentEncode);
}

function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
