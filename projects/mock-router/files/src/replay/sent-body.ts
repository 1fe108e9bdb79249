import type { MockRequest } from 'ngx-mock-router';

/** What a request sent: `null` for nothing, and `undefined` for bytes, which are not compared. */
export function sentBody({ parsedBody: body }: MockRequest): unknown {
  const isBytes =
    ArrayBuffer.isView(body) ||
    /^\[object (?:Blob|File|ArrayBuffer)\]$/.test(Object.prototype.toString.call(body));
  return isBytes ? undefined : (body ?? null);
}
