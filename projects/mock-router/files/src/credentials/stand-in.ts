export const MARK = 'REDACTED';
/** The mark where only hexadecimal digits will do. */
const HEX_MARK = 'facade00';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** In characters. A shorter secret could be guessed from its hash. */
export const SHORTEST_HASHED = 16;

/** A whole stand-in, of any form. */
const STAND_IN = /(?:eyJ[\w-]{1,4000}\.[\w-]{1,20000}\.)?(?:REDACTED|facade00|FACADE00)[\w.=-]*/;

/** The texts before, between and after the stand-ins in a text. */
export function aroundStandIns(text: string): string[] {
  return isStandIn(text) ? text.split(STAND_IN) : [text];
}

/** Whether text is a stand-in, or holds one. */
export function isStandIn(text: string): boolean {
  return text.includes(MARK) || /facade00/i.test(text);
}

/**
 * A stand-in of the secret's length and form: a UUID for a UUID, hexadecimal for hexadecimal. It
 * is the same in every recording, and holds 32 bits of a hash. None of its characters needs an
 * escape in a URL's query, in JSON or in XML.
 *
 * @param salt Gives another one, where two secrets would get the same.
 */
export function hashedStandIn(secret: string, salt = 0): string {
  let state = 0x811c9dc5 + salt;
  for (let i = 0; i < secret.length; i++)
    state = Math.imul(state ^ secret.charCodeAt(i), 0x1000193);
  const pick = (alphabet: string): string => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return alphabet[Math.floor(((state >>> 0) / 2 ** 32) * alphabet.length)];
  };

  const isUuid = UUID.test(secret);
  if (isUuid || /^(?:[\da-f]{16}[\da-f]*|[\dA-F]{16}[\dA-F]*)$/.test(secret)) {
    // A UUID keeps its version and its variant.
    const digits = secret.replace(/\w/g, (char, at: number) =>
      isUuid && (at === 14 || at === 19) ? char : (HEX_MARK[at] ?? pick('0123456789abcdef')),
    );
    return /[A-F]/.test(secret) ? digits.toUpperCase() : digits;
  }
  const rest = secret.slice(MARK.length).padEnd(SHORTEST_HASHED - MARK.length, 'x');
  return MARK + rest.replace(/[^_.=-]/g, () => pick(ALPHANUMERIC));
}
