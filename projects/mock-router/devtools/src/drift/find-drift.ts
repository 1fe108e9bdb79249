import {
  HttpErrorResponse,
  HttpHeaders,
  HttpRequest,
  type HttpResponse,
} from '@angular/common/http';
import {
  type MockLogEntry,
  type MockRouter,
  ɵwarnOfUnknown as warnOfUnknown,
} from 'ngx-mock-router';
import { devtoolsError, reasonOf } from '../setup/devtools-error';
import { compareShapes } from './compare-shapes';

/** One way in which a mock's answer differs from the real backend's. */
export interface Drift {
  /** The `id` of the route. */
  readonly route: string;
  readonly url: string;
  /**
   * `'missing'`: only the real answer has the field. `'extra'`: only the mock has it.
   * `'unchecked'`: the two could not be compared, and `message` says why.
   */
  readonly kind: 'status' | 'missing' | 'extra' | 'type' | 'unchecked';
  /** A JSON path, such as `$.items[*].price`. `$` is the whole answer. */
  readonly path: string;
  readonly message: string;
}

/** The options of `findDrift()`. */
export interface DriftOptions {
  /** JSON paths that may differ, with all that is under them. */
  ignore?: readonly string[];
  /** The requests to repeat. Default: `router.requests()`. */
  requests?: readonly MockLogEntry[];
  /** Sends cookies to a backend on another origin. */
  withCredentials?: boolean;
}

type Finding = Pick<Drift, 'kind' | 'path' | 'message'>;

const MOST_URLS_PER_ROUTE = 5;
const TIMEOUT_MS = 30_000;
/** With the first a GET is a write in disguise, and with the second it may get no body. */
const NOT_REPEATED = /^(x-(http-)?method(-override)?|if-(none-match|modified-since))$/;

/**
 * Sends the GETs that mocks have answered to the real backend, and lists how its answers differ
 * in status and shape. It sends no other method, and rejects if there is nothing to compare.
 *
 * @example
 * await firstValueFrom(http.get('/api/orders'));
 * expect(await findDrift(TestBed.inject(MockRouter))).toEqual([]);
 */
export async function findDrift(router: MockRouter, options: DriftOptions = {}): Promise<Drift[]> {
  warnOfUnknown('findDrift()', options, 'ignore requests withCredentials');
  const { ignore = [], requests = router.requests(), withCredentials } = options;
  const entries = comparableRequests(requests);
  if (!entries.length) {
    throw devtoolsError(
      'There is nothing to compare: no default variant has answered a GET. Make the requests first.',
    );
  }
  const isIgnored = ({ kind, path }: Finding): boolean =>
    kind !== 'status' &&
    kind !== 'unchecked' &&
    ignore.some((start) => path.startsWith(start) && /^([.[]|$)/.test(path.slice(start.length)));

  const drift = entries.map(async (entry) => {
    const findings = await askReal(router, entry, withCredentials).then(
      (real) => compare(entry, real),
      (error) => [unchecked(`The real backend gave no usable answer: ${causeOf(error)}`)],
    );
    const where = { route: entry.routeId as string, url: entry.url };
    return findings.filter((each) => !isIgnored(each)).map((each) => ({ ...where, ...each }));
  });
  return (await Promise.all(drift)).flat();
}

/** The latest answer for each URL. Other variants than the default differ on purpose. */
export function comparableRequests(requests: readonly MockLogEntry[]): MockLogEntry[] {
  const byRoute = new Map<string, Map<string, MockLogEntry>>();
  for (const entry of requests) {
    const { method, source, variant, state, status, routeId, absoluteUrl } = entry;
    if (method !== 'GET' || source !== 'mock' || variant !== 'default') continue;
    // A stream has a status while its body is still on the way.
    if (state !== 'done') continue;
    if (!status || !routeId || /[?&]_method=/i.test(absoluteUrl)) continue;
    byRoute.set(routeId, (byRoute.get(routeId) ?? new Map()).set(absoluteUrl, entry));
  }
  return [...byRoute.values()].flatMap((urls) => [...urls.values()].slice(-MOST_URLS_PER_ROUTE));
}

function askReal(
  router: MockRouter,
  { url, requestHeaders, responseType }: MockLogEntry,
  withCredentials?: boolean,
): Promise<HttpResponse<unknown>> {
  const kept = Object.entries(requestHeaders).filter(([name]) => !NOT_REPEATED.test(name));
  const request = new HttpRequest('GET', url, {
    headers: new HttpHeaders(Object.fromEntries(kept)),
    // Text, because a body that is not JSON is a finding and must not be a failure.
    responseType: responseType === 'json' ? 'text' : responseType,
    withCredentials,
  });
  return withinLimit(router.forward(request));
}

function causeOf(error: unknown): string {
  const isNetworkError = error instanceof HttpErrorResponse && !error.status;
  return isNetworkError ? 'a network error. Check that it runs, and allows CORS.' : reasonOf(error);
}

function withinLimit<Value>(promise: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('It took over 30 seconds.')), TIMEOUT_MS);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function compare(mock: MockLogEntry, real: HttpResponse<unknown>): Finding[] {
  const findings: Finding[] = [];
  if (mock.status !== real.status) {
    const message = `The mock answers ${mock.status}, the real backend ${real.status}.`;
    findings.push({ kind: 'status', path: '$', message });
    if (!real.ok || (mock.status as number) >= 300) return findings;
  }
  if (mock.responseType !== 'json') return findings;
  if (mock.truncated.response) {
    const reason =
      'The log kept only the start of this answer. Repeat the request with the panel open, or give findDrift() whole "requests".';
    return [...findings, unchecked(reason)];
  }
  return [...findings, ...compareBodies(mock.responseBody, real)];
}

function compareBodies(mockBody: unknown, real: HttpResponse<unknown>): Finding[] {
  let realBody = real.body;
  try {
    if (typeof realBody === 'string') realBody = JSON.parse(realBody || 'null');
  } catch {
    if (typeof mockBody === 'string') return [];
    const type = real.headers.get('content-type') ?? 'text';
    return [{ kind: 'type', path: '$', message: `JSON in the mock, ${type} in the real answer.` }];
  }
  return compareShapes(mockBody, realBody).map(({ kind, path, mock, real }) => {
    const messages = {
      missing: `The mock lacks this field (${real}).`,
      extra: `The real answer lacks this field (${mock}).`,
      type: `${mock} in the mock, ${real} in the real answer.`,
    };
    return { kind, path, message: messages[kind] };
  });
}

function unchecked(message: string): Finding {
  return { kind: 'unchecked', path: '$', message };
}
