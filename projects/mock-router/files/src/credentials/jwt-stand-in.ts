import { fromBase64, toBase64 } from './base64';
import { hashedStandIn } from './stand-in';

/** 1 January 2100, so that an app does not sign out of a recording as soon as that is old. */
const FAR_OFF = '4102444800';

/**
 * A JSON Web Token with the same header and claims, which no server accepts. `undefined` where the
 * text is no such token.
 *
 * @param redact Takes the credentials out of the claims.
 */
export function jwtStandIn(token: string, redact: (claims: string) => string): string | undefined {
  const [, header, payload, signature] = /^(e[\w-]+)\.([\w-]+)\.([\w-]*)$/.exec(token) ?? [];
  const claims = payload && fromBase64(header)?.startsWith('{') && fromBase64(payload);
  if (!claims || !claims.startsWith('{')) return undefined;
  const changed = redact(claims)
    .replace(/("exp"\s*:\s*)\d{1,10}/, `$1${FAR_OFF}`)
    .replace(/^\{(\s*\})?/, (_, isEmpty) => `{"redacted":true${isEmpty ? '}' : ','}`);
  const forged = hashedStandIn(signature || payload.slice(-43));
  return `${header}.${toBase64(changed, true)}.${forged}`;
}
