import {
  type MockContext,
  type MockRequest,
  reply,
  ɵasResponse as asResponse,
  ɵdoorOf as doorOf,
} from 'ngx-mock-router';
import { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { isObservable } from 'rxjs';
import type { ServedFile } from '../../module/server-hooks';
import { type Arrival, BodyReaderError, bothHeaders, nodeRequest } from './node-request';
import { NodeResponse } from './node-response';

/**
 * Lets a function in a mock folder be a handler, `(request, context)`, or be written for Node,
 * `(req, res)`. Its arguments are both at once, so nothing has to guess which it is.
 */
export function adaptMock(
  exported: unknown,
  { status, transforms }: Pick<ServedFile, 'status' | 'transforms'>,
): unknown {
  if (typeof exported !== 'function' || transforms) return exported;

  return (request: MockRequest, context: MockContext): unknown => {
    let req: IncomingMessage | undefined;
    let res: NodeResponse | undefined;
    const getReq = (): IncomingMessage =>
      (req ??= nodeRequest(request, doorOf(context) as Arrival));
    let onBegun: (value: undefined) => void;
    const begun = new Promise<undefined>((resolve) => (onBegun = resolve));
    const getRes = (): NodeResponse =>
      (res ??= new NodeResponse(getReq(), status, () => onBegun(undefined)));
    const headers = bothHeaders(request.headers);

    const second = blend(context, getRes);

    const answer = async (result: unknown): Promise<unknown> => {
      if (asResponse(result) || isObservable(result)) return result;
      const isRaw = typeof result === 'string' || ArrayBuffer.isView(result);
      if (!req && !(isRaw && (exported.length > 1 || isJson(result)))) return result;
      const response = getRes();
      // An arrow function returns `req` or `res` in passing.
      const isData = result != null && result !== second && !(result instanceof EventEmitter);
      if (isData && !response.isSending) return response.replyWith(result);
      // A callback may yet send. Mockaton too gives it one turn of the timers.
      if (!response.isSending) await pause();
      if (!response.isSending) response.end();
      await begun;
      return response.toReply();
    };

    const returned = exported(blend(request, getReq, { headers }), second);
    // A function that streams need never return, and may return its last chunk.
    const endWith = (last: unknown): unknown =>
      typeof last === 'string' && res?.isSending ? res.end(last) : undefined;
    Promise.resolve(returned).then(endWith, () => res?.isSending && res.end());
    return Promise.race([returned, begun]).then(answer, (error: unknown) => {
      if (error instanceof BodyReaderError) return reply(422, { message: error.message });
      throw error;
    });
  };
}

/** `first`, which falls back on the members of a second object that is made only if need be. */
function blend(first: object, second: () => object, own: Record<string, unknown> = {}): object {
  const ownerOf = (key: string | symbol): object => {
    if (Object.hasOwn(own, key)) return own;
    const isProbe = key === 'then' || key === 'toJSON' || String(key).startsWith('ɵ');
    return key in first || isProbe ? first : second();
  };
  return new Proxy(first, {
    get(_, key) {
      const owner = ownerOf(key);
      const value: unknown = Reflect.get(owner, key);
      return typeof value === 'function' && owner !== first ? value.bind(owner) : value;
    },
    set: (_, key, value) => Reflect.set(ownerOf(key), key, value),
  });
}

function isJson(result: unknown): boolean {
  try {
    JSON.parse(result as string);
    return true;
  } catch {
    return false;
  }
}
