import type { ɵHead as Head } from 'ngx-mock-router';
import type { Call } from './call';

const MOST_HOPS = 20;
const BODY_HEADERS = ['content-type', 'content-encoding', 'content-language', 'content-location'];

export function isRedirect({ status, headers }: Head): boolean {
  return [301, 302, 303, 307, 308].includes(status) && 'location' in headers;
}

/** The call that follows a redirect, by the Fetch standard. With none, it is a network error. */
export function redirected(call: Call, from: string, { status, headers }: Head): Call | undefined {
  const { hops = 0 } = call;
  let target: URL;
  try {
    target = new URL(headers['location'], from);
  } catch {
    return undefined;
  }
  if (call.redirect === 'error' || hops >= MOST_HOPS || !/^https?:$/.test(target.protocol)) {
    return undefined;
  }
  const becomesGet =
    status === 303 ? !/^(GET|HEAD)$/.test(call.method) : status < 303 && call.method === 'POST';
  const dropped = becomesGet ? [...BODY_HEADERS] : [];
  if (target.origin !== new URL(from).origin) dropped.push('authorization');
  const kept = Object.entries(call.headers).filter(([name]) => !dropped.includes(name));
  return {
    ...call,
    ...(becomesGet && { method: 'GET', body: null }),
    url: target.href,
    headers: Object.fromEntries(kept),
    hops: hops + 1,
  };
}
