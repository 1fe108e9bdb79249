import type { MockMiddleware } from 'ngx-mock-router';
import type { ServerConfig } from './source';

interface MockatonConfig {
  host?: string;
  port?: number;
  corsAllowed?: boolean;
  corsOrigins?: string[];
  cookies?: Record<string, string>;
  proxyFallback?: string;
  extraHeaders?: string[];
  delay?: number;
  delayJitter?: number;
}

/** What the default export of a mockaton.config.js means here, and the keys that mean nothing. */
export function fromMockatonConfig(given: MockatonConfig): [ServerConfig, ignored: string[]] {
  const { host, port, corsAllowed, corsOrigins, cookies = {}, proxyFallback, ...rest } = given;
  const { extraHeaders = [], delay, delayJitter, ...ignored } = rest;
  const config: ServerConfig = {
    server: { host, port, cors: corsAllowed === false ? false : corsOrigins },
    cookies,
    middleware: extraHeaders.length ? [addHeaders(extraHeaders)] : [],
    ...(proxyFallback && { proxy: { target: proxyFallback } }),
    ɵmockaton: { delay, delayJitter, cookie: Object.keys(cookies)[0] },
  };
  return [config, Object.keys(ignored)];
}

/** @param list Names and values in turn. */
function addHeaders(list: string[]): MockMiddleware {
  return {
    name: 'extraHeaders',
    post: (_, response) => {
      let { headers } = response;
      for (let i = 0; i < list.length; i += 2) headers = headers.append(list[i], list[i + 1]);
      return response.clone({ headers });
    },
  };
}
