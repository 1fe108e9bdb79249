import type { Redact } from '../credentials/without-secrets';
import { headerIn, type RecordedCall } from './recorded-call';
import { setCookies } from './set-cookies';

/** The calls with stand-ins for their credentials. For use within `withoutSecrets()`. */
export function redactCalls(calls: readonly RecordedCall[], redact: Redact): RecordedCall[] {
  const read = cookiesThatTheAppReads(calls);
  return calls.map((call) => {
    const cookies = setCookies(call.headers)
      .filter(({ name }) => read.has(name))
      .map(({ name, value, attributes }) => {
        const standIn = redact.field('token', value, 'request');
        return ['Set-Cookie', `${name}=${standIn}${attributes}`] as const;
      });
    return {
      ...call,
      url: redact.url(call.url),
      requestHeaders: redact.headers(call.requestHeaders, 'request'),
      requestBody: redact.value(call.requestBody, 'request'),
      headers: [...redact.headers(call.headers, 'response'), ...cookies],
      body: redact.answer(call.body, call.url, headerIn(call.headers, 'content-type') ?? ''),
    };
  });
}

/**
 * A replayed login must set these: a JWT that a script can read, and what the app sends back in a
 * header of its own, as it does an XSRF token. Any other cookie is only the server's business.
 */
function cookiesThatTheAppReads(calls: readonly RecordedCall[]): Set<string> {
  const sent = new Set(
    calls.flatMap(({ requestHeaders }) =>
      requestHeaders
        .filter(([name]) => /auth|token|[cx]srf/i.test(name))
        .map(([, value]) => value.replace(/^\w+ /, '')),
    ),
  );
  const cookies = calls.flatMap(({ headers }) => setCookies(headers));
  const read = cookies.filter(
    ({ value, isHttpOnly }) =>
      !isHttpOnly && !!value && (/^eyJ[\w-]+\.[\w-]+\./.test(value) || sent.has(value)),
  );
  return new Set(read.map(({ name }) => name));
}
