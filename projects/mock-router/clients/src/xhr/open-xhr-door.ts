import { ɵwarn as warn } from 'ngx-mock-router';
import { Subscription } from 'rxjs';
import { send } from '../door/send';
import { type Entrance, HAS_ROUTE } from '../entrance/entrance';
import { patch } from '../globals/patch';
import { type Opened, readXhr } from './read-xhr';
import { watchXhr } from './watch-xhr';
import { XhrReceiver } from './xhr-receiver';

interface Sent {
  readonly interest: Subscription;
  /** Absent once the browser has the request. */
  receiver?: XhrReceiver;
}

/**
 * Patches the methods and not the class. So every instance is the browser's own, a miss is a plain
 * `send()`, and subclasses and libraries that kept the class are reached too.
 */
export function openXhrDoor(entrance: Entrance): void {
  if (typeof XMLHttpRequest === 'undefined') return;
  const requests = new WeakMap<XMLHttpRequest, Opened & { sent?: Sent }>();
  const mimeTypes = new WeakMap<XMLHttpRequest, string>();
  const on = (
    name: keyof XMLHttpRequest,
    layer: (xhr: XMLHttpRequest, args: unknown[], next: () => void) => void,
  ): void =>
    patch<unknown[], void, XMLHttpRequest>(XMLHttpRequest.prototype, name, (args, next, xhr) =>
      layer(xhr, args, () => next(...args)),
    );

  on('open', (xhr, args, next) => {
    const { sent } = requests.get(xhr) ?? {};
    sent?.interest.unsubscribe();
    const wasPastOpen = !!sent?.receiver && xhr.readyState !== xhr.OPENED;
    sent?.receiver?.detach();
    const [method, url, isAsync] = args;
    requests.set(xhr, {
      method: String(method).toUpperCase(),
      url: String(url),
      isAsync: args.length < 3 || !!isAsync,
      headers: [],
    });
    next();
    // To the browser, a request that a mock has answered never left this state.
    if (wasPastOpen) xhr.dispatchEvent(new Event('readystatechange'));
  });

  on('setRequestHeader', (xhr, [name, value], next) => {
    const request = requests.get(xhr);
    if (request?.sent?.receiver) throw notOpened();
    next();
    request?.headers.push([String(name), String(value)]);
  });

  on('overrideMimeType', (xhr, [type], next) => {
    next();
    mimeTypes.set(xhr, String(type));
  });

  on('send', (xhr, [body], next) => {
    const request = requests.get(xhr);
    if (request?.sent?.receiver) throw notOpened();
    if (!request || request.sent || xhr.readyState !== xhr.OPENED) return next();
    const { method, url } = request;
    if (!entrance.takes(url, method)) return next();
    if (!request.isAsync) {
      if (entrance.claim(url, method) >= HAS_ROUTE) {
        warn(`${method} ${url} is a synchronous XMLHttpRequest, which no mock can answer.`);
      }
      return next();
    }

    const { call, uploadSize } = readXhr(xhr, request, body);
    const receiver = new XhrReceiver(xhr, uploadSize, () => mimeTypes.get(xhr));
    const sent: Sent = (request.sent = { interest: new Subscription(), receiver });
    const passOn = (): ReturnType<typeof watchXhr> => {
      receiver.detach();
      sent.receiver = undefined;
      return watchXhr(xhr, next);
    };
    send(call, { entrance, receiver, passOn }, sent.interest);
  });

  on('abort', (xhr, _, next) => {
    const { sent } = requests.get(xhr) ?? {};
    sent?.interest.unsubscribe();
    if (sent?.receiver) sent.receiver.abort();
    else next();
  });
}

function notOpened(): DOMException {
  return new DOMException("The object's state must be OPENED.", 'InvalidStateError');
}
