import { ɵdecode as decode } from 'ngx-mock-router';
import { parseFileName } from '../../../files/src/names/parse-file-name';

/** Mockaton's name for a file's route: `/api/user/[id]`, with the query that the name has. */
export function urlMaskOf(file: string): string {
  const { path, kind } = parseFileName(file);
  const [, query = ''] = /(\?.*)\.[^.]+\.\d+\.[^.]+$/.exec(file.replace(/\([^()]*\)/g, '')) ?? [];
  return `/${path}${kind === 'mock' ? query : ''}`;
}

/** The parameters of a URL that fits the mask, as they were sent. */
export function matchMask(mask: string, url: string): Record<string, string> | undefined {
  const pathOf = (text: string): string => text.replace(/[?#].*/s, '').replace(/\/+$/, '');
  const parts = pathOf(mask).split(/\[([^[\]]*)\]/);
  const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const pattern = new RegExp(
    `^${parts.map((it, i) => (i % 2 ? '([^/]+)' : escape(it))).join('')}$`,
  );
  const found = pattern.exec(pathOf(url)) ?? pattern.exec(decode(pathOf(url)));
  const names = parts.filter((_, i) => i % 2);
  return found ? Object.fromEntries(names.map((name, i) => [name, found[i + 1]])) : undefined;
}
