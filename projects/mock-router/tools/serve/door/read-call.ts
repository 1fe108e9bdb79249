import type { IncomingMessage } from 'node:http';
import type { Call, SentBody } from '../../../clients/src/calls/call';
import { takeBody } from '../../../clients/src/calls/take-body';
import { Refusal } from '../http/refusal';

/** A request of Node, in the form that the page's doors give theirs. */
export function toCall(
  { method = 'GET', url = '/', headers }: IncomingMessage,
  body: SentBody,
): Call {
  return { method, url, headers: headers as Call['headers'], body, credentials: 'same-origin' };
}

export async function toBody({ headers }: IncomingMessage, bytes: Buffer): Promise<SentBody> {
  const type = headers['content-type'] ?? '';
  if (!bytes.length) return null;
  if (!/^multipart\/form-data/i.test(type)) return takeBody(bytes, { 'content-type': type });
  const form = new Response(bytes as BodyInit, { headers: { 'content-type': type } });
  return form.formData().catch(() => {
    throw new Refusal(400, 'The body is not the multipart form that its Content-Type announces.');
  });
}
