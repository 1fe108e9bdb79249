import { ɵcheck as check } from 'ngx-mock-router';
import type { MockServerSettings } from '../contract/serve-options';

/** Checks a `server` block, and leaves out what it does not set. */
export function checkSettings(given: MockServerSettings | null | undefined): MockServerSettings {
  const { host, port, cors } = given ?? {};
  const isPort = Number.isInteger(port) && Number(port) >= 0 && Number(port) <= 65_535;
  const isHost = typeof host === 'string' && host !== '';
  const isCors = typeof cors === 'boolean' || (Array.isArray(cors) && cors.every(isOrigin));
  check(
    port == null || isPort,
    'The port',
    port,
    'a whole number up to 65535, or 0 for a free one',
  );
  check(host == null || isHost, 'The host', host, 'an address such as "127.0.0.1"');
  check(cors == null || isCors, '"cors"', cors, 'true, false, or origins: ["https://app.example"]');
  return Object.fromEntries(Object.entries({ host, port, cors }).filter(([, it]) => it != null));
}

function isOrigin(text: unknown): boolean {
  return text === '*' || (typeof text === 'string' && /^[\w+.-]+:\/\/[^/*\s]+\/?$/.test(text));
}
