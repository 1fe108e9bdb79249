import { ɵbyteLength as byteLength, ɵcheck as check } from 'ngx-mock-router';

/** How a connection ended. */
export interface Closing {
  /** 1005 where the side that closed gave none, and 1006 where the connection broke. */
  readonly code: number;
  readonly reason: string;
}

export const NORMAL = 1000;
export const GOING_AWAY = 1001;
export const NO_CODE = 1005;
export const BROKEN = 1006;
export const REFUSED = 1008;
export const SERVER_ERROR = 1011;
export const MOST_REASON_BYTES = 123;

/** Refuses what RFC 6455 does not let a server send. 1006 stands for sending nothing. */
export function checkClosing({ code, reason }: Closing): void {
  const isDefined = code >= NORMAL && code <= 1014 && code !== 1004;
  check(
    Number.isInteger(code) && (isDefined || (code >= 3000 && code <= 4999)),
    'The close code',
    code,
    '1000 to 1014, or 3000 to 4999 for a meaning of your own',
  );
  check(
    typeof reason === 'string' && byteLength(reason) <= MOST_REASON_BYTES,
    'The close reason',
    reason,
    `text of at most ${MOST_REASON_BYTES} bytes`,
  );
}

/** As much of a text as a close frame can hold. */
export function toReason(text: string): string {
  const characters = [...text.slice(0, MOST_REASON_BYTES + 1)];
  while (byteLength(characters.join('')) > MOST_REASON_BYTES) characters.pop();
  return characters.join('');
}
