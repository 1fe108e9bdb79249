import { type HttpHeaders, HttpResponse } from '@angular/common/http';
import { type EnvironmentInjector, runInInjectionContext } from '@angular/core';
import type { MockCollectionAction } from '../../contract/mock-collection';
import { isPending, type Later } from '../../replies/parse-request';
import { reply, toHeaders } from '../../replies/reply';
import { asResponse } from '../../replies/to-response';
import { isRecord, type Row } from '../../state/check-rows';
import type { Options } from '../options/collection-source';
import type { MockRefusal } from '../options/mock-hook';
import { type Call, presenterFor } from '../queries/call';
import { listRows } from '../queries/list-rows';
import { atOnce } from '../relations/present-row';

type Headers = Record<string, string>;

/** Like `andThen()`, but hooks may still call `inject()` after the wait. */
export function resume<Value>(
  injector: EnvironmentInjector,
  value: Later<Value>,
  next: (value: Value) => unknown,
): unknown {
  if (!isPending(value)) return next(value);
  return value.then((known) => runInInjectionContext(injector, () => next(known)));
}

export function wrapperOf({ wrap }: Options, way: 'request' | 'response'): string | undefined {
  return typeof wrap === 'object' ? wrap[way] : wrap;
}

export function answerWithList(call: Call, isEmpty: boolean): unknown {
  const { endpoint, request, context } = call;
  const { envelope, headers } = endpoint.options;
  const page = listRows(call, isEmpty);
  const { items, total } = page;
  const plain = envelope ? { items, total } : items;
  const body = typeof envelope === 'function' ? envelope(page, request, context) : plain;
  const given = Object.entries({ 'X-Total-Count': total, ...headers?.(page, request, context) });
  // Header names ignore case, and the last one counts.
  const all = [...new Map(given.map(([name, value]) => [name.toLowerCase(), value]))];
  const sent = all.filter(([, value]) => value != null).map(([name, it]) => [name, String(it)]);
  return answer(call, 'list', 200, body, Object.fromEntries(sent));
}

export function answerWithRow(
  call: Call,
  action: MockCollectionAction,
  row: Row,
  headers?: Headers,
): unknown {
  const shown = presenterFor(call)(row);
  const wrapper = wrapperOf(call.endpoint.options, 'response');
  const status = action === 'create' ? 201 : action === 'remove' ? 204 : 200;
  return answer(call, action, status, wrapper ? { [wrapper]: shown } : shown, headers);
}

function answer(
  { endpoint, request, context }: Call,
  action: MockCollectionAction,
  usual: number,
  body: unknown,
  headers?: Headers,
): unknown {
  const own = endpoint.options.responses?.[action];
  if (typeof own === 'function') {
    return toAnswer(own(body, request, context), usual === 204 ? 200 : usual, toHeaders(headers));
  }
  const status = own ?? usual;
  // A plain body is the cheapest way to say 200.
  if (status === 200 && !headers && isRecord(body)) return body;
  return reply(status, status === 204 ? null : body, headers);
}

/** What a hook gave, a body or a `reply()`, with the usual status and headers where it has none. */
export function toAnswer(result: unknown, status: number, usual: HttpHeaders): unknown {
  if (isPending(result)) return result.then((known) => toAnswer(known, status, usual));
  if (!(result instanceof HttpResponse)) return reply(status, result, usual);
  const headers = usual
    .keys()
    .filter((name) => !result.headers.has(name))
    .reduce((all, name) => all.set(name, usual.getAll(name) ?? []), result.headers);
  return result.clone({ headers });
}

/** Runs an action, and lets a hook shape each refusal that has a message. */
export function withErrors<Result>(
  injector: EnvironmentInjector,
  hook: ((refusal: MockRefusal) => unknown) | undefined,
  run: () => Result,
): Result {
  if (!hook) return run();
  const shape = (error: unknown): never => {
    const { status = 0, body, headers } = asResponse(error) ?? {};
    if (status < 400 || !isRecord(body) || typeof body['message'] !== 'string') throw error;
    const result = runInInjectionContext(injector, () => hook({ ...body, status } as MockRefusal));
    throw toAnswer(atOnce('error', result), status, toHeaders(headers));
  };
  try {
    const result = run();
    return isPending(result) ? (result.then(undefined, shape) as Result) : result;
  } catch (error) {
    return shape(error);
  }
}
