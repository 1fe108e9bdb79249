import type { Call, SentBody } from './call';

/** Stays synchronous where it can, so that a mock's delay starts as the call returns. */
export function withBody(
  call: Omit<Call, 'body'>,
  body: SentBody | Promise<SentBody>,
): Call | Promise<Call> {
  const isLater = typeof body === 'object' && body !== null && 'then' in body;
  return isLater ? body.then((read) => ({ ...call, body: read })) : { ...call, body };
}
