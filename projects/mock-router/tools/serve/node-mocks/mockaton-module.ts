import { jwtCookie } from 'ngx-mock-router';
import { METHODS } from 'node:http';
import { relative, sep } from 'node:path';
import { BodyReaderError, parseJson } from './node-request';
import { matchMask, urlMaskOf } from './url-mask';

/** What a mock gets from `import … from 'mockaton'`, so that the package need not be there. */
export function mockatonModule(root: string): Record<string, unknown> {
  const parseSegments = (url: string, file: string): Record<string, string> =>
    matchMask(urlMaskOf(relative(root, file).replaceAll(sep, '/')), url) ?? {};
  return {
    BodyReaderError,
    SUPPORTED_METHODS: METHODS,
    defineConfig: (config: unknown) => config,
    jwtCookie: (name: string, payload: Record<string, unknown>, path = '/') =>
      `${jwtCookie(name, payload)};Path=${path};SameSite=strict`,
    parseJSON: parseJson,
    parseQueryParams: (url: string) => new URL(url, 'http://localhost').searchParams,
    parseSegments,
    parseSplats: parseSegments,
  };
}
