import { decodeJson, encodeJson } from '../../encoding/base64-json';
import { isRecord, type Row } from '../../state/check-rows';
import { hash } from '../rows/hash';

/** A JWT that no server would accept. Its signature is a checksum, so that an edited one fails. */
export function makeToken(issuer: string, claims: object): string {
  const signed = `${encodeJson({ alg: 'none', typ: 'JWT' })}.${encodeJson(claims)}`;
  return `${signed}.${signatureOf(issuer, signed)}`;
}

/** The claims of a token that `makeToken()` made for this issuer. */
export function readToken(issuer: string, token: string): Row | undefined {
  const [, signed = '', payload = '', signature] = /^([^.]*\.([^.]*))\.([^.]*)$/.exec(token) ?? [];
  const claims = signature === signatureOf(issuer, signed) && decodeJson(payload);
  return isRecord(claims) ? claims : undefined;
}

/** Sixteen characters, since a decoder may insist on whole base64. */
function signatureOf(issuer: string, signed: string): string {
  return `fake-sig${hash(issuer + signed).padStart(8, '0')}`;
}
