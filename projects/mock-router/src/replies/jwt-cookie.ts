import { check } from '../contract/mock-error';
import { encodeText } from '../encoding/bytes';

/**
 * A cookie that holds a JWT which the app can decode, and which no server would accept: its
 * algorithm is `none` and its signature reads `a-fake-signature`.
 *
 * @example
 * cookies: { admin: jwtCookie('session', { sub: 'ada', role: 'admin' }) }
 */
export function jwtCookie(name: string, payload: object): string {
  const isToken = typeof name === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(name);
  check(isToken, 'The name of a jwtCookie()', name, 'a cookie name without spaces, "=" or ";"');
  check(
    payload && typeof payload === 'object',
    'The payload of a jwtCookie()',
    payload,
    'an object',
  );
  return `${name}=${encodePart({ alg: 'none', typ: 'JWT' })}.${encodePart(payload)}.a-fake-signature`;
}

function encodePart(value: object): string {
  const binary = Array.from(encodeText(JSON.stringify(value)), (byte) => String.fromCharCode(byte));
  return btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}
