import { describeRequest } from '../replay/describe-request';
import { isCacheBuster } from '../replay/cache-buster';
import { answerHeaders } from './answer-headers';
import type { RecordedCall } from './recorded-call';

/** These differ from one answer to the next, and make neither a different answer. */
const VOLATILE = /(?:request|correlation)-?id$|trace|runtime|response-time|^expires$/i;

/** Equal for the calls that a replay takes for the same request. */
export function identifyRequest({ method, url, requestBody }: RecordedCall): string {
  const { origin, path, query, body, hints } = describeRequest(
    { url, body: requestBody },
    Infinity,
  );
  const orders = [...hints].filter(([name, value]) => !isCacheBuster(name, value));
  const facts = [path, query, orders, body].map(
    (it) => it && [...it].sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  return digest(JSON.stringify([method, origin, facts]));
}

/** Equal for the calls that got the same answer. */
export function identifyAnswer(call: RecordedCall): string {
  // A server may renew a cookie with every read.
  const lasting = Object.entries(answerHeaders(call)).filter(
    ([name]) => !VOLATILE.test(name) && !(call.method === 'GET' && /^set-cookie$/i.test(name)),
  );
  return `${call.status} ${digest(JSON.stringify(lasting))} ${digest(call.body)}`;
}

/** A long string is a slow key, since V8 hashes only its length. */
function digest(content: string | Uint8Array): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < content.length; i++) {
    const code = typeof content === 'string' ? content.charCodeAt(i) : content[i];
    a = Math.imul(a ^ code, 0x1000193);
    b = Math.imul(b ^ code, 0x5bd1e995) ^ (b >>> 15);
  }
  return `${content.length}:${a}:${b}`;
}
