import { ɵsplitPath as splitPath } from 'ngx-mock-router';
import type { Answer } from '../folder/choose-answers';
import { percentEncode } from '../names/percent';

/** A route's url on each host that its answers were recorded from, with the prefix that it had. */
export function hostUrls(url: string, answers: readonly Answer[]): string[] {
  if (url.includes('://')) return [];
  const own = segmentsOf(url);
  const urls = answers.flatMap(({ recorded }) => {
    if (!recorded || recorded.url.startsWith('/')) return [];
    const { protocol, host, pathname } = new URL(recorded.url);
    const segments = segmentsOf(pathname);
    const prefix = segments
      .slice(0, Math.max(0, segments.length - own.length))
      .map((segment) => segment.replace(/[:*]/g, percentEncode));
    return `${protocol}//${host}/${[...prefix, ...own].join('/')}`;
  });
  return [...new Set(urls)];
}

export function segmentsOf(url: string): string[] {
  return splitPath(url.replace(/^[a-z][\w+.-]*:\/\/[^/]*/i, ''));
}
