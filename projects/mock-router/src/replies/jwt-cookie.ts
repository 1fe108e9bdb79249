import { check } from '../contract/mock-error';
import { encodeJson } from '../encoding/base64-json';
import { isHeaderName } from '../encoding/header-syntax';

/**
 * A cookie that holds a JWT which the app can decode, and which no server would accept: its
 * algorithm is `none` and its signature reads `a-fake-signature`.
 *
 * @example
 * cookies: { admin: jwtCookie('session', { sub: 'ada', role: 'admin' }) }
 */
export function jwtCookie(name: string, payload: object): string {
  const isToken = typeof name === 'string' && isHeaderName(name);
  check(isToken, 'The name of a jwtCookie()', name, 'a cookie name without spaces, "=" or ";"');
  check(
    payload && typeof payload === 'object',
    'The payload of a jwtCookie()',
    payload,
    'an object',
  );
  return `${name}=${encodeJson({ alg: 'none', typ: 'JWT' })}.${encodeJson(payload)}.a-fake-signature`;
}
