import { parseUrl } from '../encoding/parse-url';
import { isMilliseconds } from './delay';
import { check, warnOfUnknown } from './mock-error';

export interface MockProxy {
  /** An origin, with a path to put in front of the request's if need be. It must allow CORS. */
  target: string;
  /** Set on every request to the target. */
  headers?: Record<string, string>;
  /** Default: 30,000. */
  timeoutMs?: number;
}

export function checkProxy(proxy: MockProxy | null | undefined): void {
  if (!proxy) return;
  check(typeof proxy === 'object', 'The proxy', proxy, '{ target: "http://localhost:3000" }');
  warnOfUnknown('the proxy', proxy, 'target headers timeoutMs');
  const { target, timeoutMs = 1 } = proxy;
  const isUrl = /^https?:\/\/[^?#]+$/i.test(target) && parseUrl(target);
  check(isUrl, 'The proxy\'s "target"', target, 'a URL such as "http://localhost:3000"');
  check(
    isMilliseconds(timeoutMs) && timeoutMs,
    'The proxy\'s "timeoutMs"',
    timeoutMs,
    'milliseconds above 0',
  );
}
