import { isStandIn } from '../credentials/stand-in';
import type { RecordedRequest } from '../folder/file-meta';
import { generalisePath } from '../names/generalise-path';
import { percentDecode } from '../names/percent';
import { isCacheBuster } from '../replay/cache-buster';
import { bodyExtension } from '../write/body-extension';
import { findTooDeep } from '../write/find-too-deep';
import type { FolderMock } from '../write/folder-mock';
import { answerHeaders } from './answer-headers';
import { identifyAnswer, identifyRequest } from './identify-call';
import { isCutOff } from './is-cut-off';
import { headerIn, type RecordedCall } from './recorded-call';
import { tellingHeaders } from './telling-headers';

export interface RecordingOptions {
  /** What a URL is to the app. */
  locate(url: URL): {
    /** Whether its host is the app's own, which is not written down, since it differs by stage. */
    readonly isOwn: boolean;
    /** The route's path: a start in which nothing is a parameter, and the rest. */
    readonly start?: string;
    readonly path: string;
  };
  /** A fuller table of extensions, such as `extension` of `mime-types`. */
  readonly lookUp?: (type: string) => string | false;
}

/** Of a request's body, in characters and in levels. Beyond them it is not compared. */
const LONGEST_BODY = 1_000_000;
const DEEPEST_BODY = 100;

const CUT_OFF = 'This JSON was cut off in the recording. Mend its file, or record it again.';

/** One mock for each answer that a request got, with the places at which it got that one. */
export function toRecordedMocks(
  calls: readonly RecordedCall[],
  options: RecordingOptions,
): FolderMock[] {
  const requests = calls.map(identifyRequest);
  const headers = tellingHeaders(calls, requests);
  const all = calls.map((call, i) => ({
    call,
    request: requests[i] + JSON.stringify(headers[i]),
    isCut: isCutOff(call),
  }));
  const whole = new Set(
    all.filter(({ isCut, call }) => !isCut && call.status < 400).map(({ request }) => request),
  );
  const places = new Map<string, number[]>();
  const answerCounts = new Map<string, number>();
  const mocks: FolderMock[] = [];

  all.forEach(({ call, request, isCut }, i) => {
    if (isCut && whole.has(request)) return;
    const key = `${request} ${identifyAnswer(call)}`;
    if (places.get(key)?.push(i + 1)) return;
    const own = [i + 1];
    const count = (answerCounts.get(request) ?? 0) + 1;
    places.set(key, own);
    answerCounts.set(request, count);
    mocks.push({
      ...toMock(call, { headers: headers[i], calls: own }, count, options),
      remark: isCut ? CUT_OFF : undefined,
    });
  });
  return mocks;
}

function toMock(
  call: RecordedCall,
  more: Pick<RecordedRequest, 'headers' | 'calls'>,
  count: number,
  options: RecordingOptions,
): FolderMock {
  const { method, status, body, requestBody } = call;
  const url = new URL(call.url);
  const { isOwn, start = '', path: exact } = options.locate(url);
  const path = generalisePath(exact).replace(/[^/]+/g, (it) => (isStandIn(it) ? '{token}' : it));
  const pattern = path.split('/');
  const ids = exact.split('/').filter((segment, i) => segment !== pattern[i]);
  const type = headerIn(call.headers, 'content-type') ?? '';
  const hint = [
    ids.length ? `id ${ids.map(percentDecode).join(' ')}` : '',
    operationOf(requestBody),
    ...[...url.searchParams].filter((it) => !isCacheBuster(...it)).map((it) => it.join('=')),
    ...Object.values(more.headers ?? {}),
    count > 1 ? `answer ${count}` : '',
  ];
  return {
    method,
    path: `${start}/${path}`.replace(/\/+/g, '/'),
    status,
    extension: body.length ? bodyExtension(type, body, options.lookUp) : 'empty',
    body,
    hint: hint.filter(Boolean).join(' ') || (isOwn ? undefined : url.host),
    headers: answerHeaders(call),
    recorded: {
      url:
        (isOwn ? '' : `${url.protocol}//${url.host}`) +
        url.pathname.replace(/^\/+/, '/') +
        url.search,
      body: comparedBody(call),
      ...more,
    },
  };
}

function comparedBody({ method, requestBody }: RecordedCall): unknown {
  if (method === 'GET' || method === 'HEAD') return undefined;
  const text = JSON.stringify(requestBody) ?? '';
  return text.length > LONGEST_BODY || findTooDeep(text, DEEPEST_BODY) >= 0
    ? undefined
    : requestBody;
}

function operationOf(body: unknown): string {
  const { operationName, query } = (body ?? {}) as Record<string, unknown>;
  if (typeof operationName === 'string') return operationName;
  return (typeof query === 'string' && /^\s*(?:query|mutation) (\w+)/.exec(query)?.[1]) || '';
}
