import type { Call, SentBody } from '../calls/call';
import { isForbiddenHeader } from '../calls/forbidden-header';
import { takeBody } from '../calls/take-body';
import { withBody } from '../calls/with-body';
import { type Entrance, HAS_ROUTE } from '../entrance/entrance';

export type FetchArgs = [input: RequestInfo | URL, init?: RequestInit];

export interface FetchCall {
  readonly call: Call | Promise<Call>;
  readonly method: string;
  readonly signal?: AbortSignal | null;
  /** What the browser's `fetch` gets, if it is asked. */
  readonly args: FetchArgs;
}

/** Nothing where the call is not this app's, or is one that the browser will refuse in its own words. */
export function readFetch(args: FetchArgs, entrance: Entrance): FetchCall | undefined {
  const [input, init] = args;
  const request = input instanceof Request ? input : undefined;
  const url = request?.url ?? String(input);
  const method = String(init?.method ?? request?.method ?? 'GET').toUpperCase();
  const signal = init?.signal === undefined ? request?.signal : init.signal;
  if (!args.length || signal?.aborted || !entrance.takes(url, method)) return undefined;

  const { body: given } = init ?? {};
  const isFromRequest = given == null && hasBody(request);
  if (isFromRequest && (request?.bodyUsed || request?.body?.locked)) return undefined;
  if ((given != null || isFromRequest) && /^(GET|HEAD)$/.test(method)) return undefined;
  const headers = headersOf(init?.headers ?? request?.headers);
  if (!headers || !/^(?!(CONNECT|TRAC[EK])$)[\w!#$%&'*+.^`|~-]+$/.test(method)) return undefined;

  let body: SentBody | Promise<SentBody> = null;
  if (request && isFromRequest) {
    // As `fetch` does, this takes the body from the app's object.
    const own = new Request(request);
    body = read(own.clone(), headers);
    args = [own, init];
  } else if (!isStream(given)) {
    body = takeBody(given, headers);
  } else if (given.locked || !(init && 'duplex' in init)) {
    return undefined;
  } else if (entrance.claim(url, method) >= HAS_ROUTE) {
    // Only for a route, since a miss must start its upload before the stream has ended.
    const [ours, theirs] = given.tee();
    body = read(new Response(ours), headers);
    args = [input, { ...init, body: theirs }];
  }
  const credentials = init?.credentials ?? request?.credentials ?? 'same-origin';
  const redirect = init?.redirect ?? request?.redirect;
  const call = withBody({ method, url, headers, credentials, redirect }, body);
  return { call, method, signal, args };
}

function isStream(body: unknown): body is ReadableStream {
  return typeof (body as ReadableStream | undefined)?.getReader === 'function';
}

/** Firefox has no `Request.body`. */
function hasBody(request?: Request): boolean {
  return !!request && request.body !== null && !/^(GET|HEAD)$/.test(request.method);
}

function headersOf(given?: HeadersInit): Record<string, string> | undefined {
  if (given === undefined) return {};
  try {
    return Object.fromEntries([...new Headers(given)].filter(([name]) => !isForbiddenHeader(name)));
  } catch {
    return undefined;
  }
}

function read(source: Body, headers: Record<string, string>): Promise<SentBody> {
  return source.arrayBuffer().then((bytes) => {
    const type = headers['content-type'] ?? '';
    if (!/^multipart\/form-data/i.test(type)) {
      return bytes.byteLength ? takeBody(bytes, headers) : null;
    }
    return new Response(bytes, { headers: { 'content-type': type } }).formData().then(
      // Sent again, the form gets another boundary.
      (form) => (delete headers['content-type'], form),
      () => bytes,
    );
  });
}
