import type { Entrance } from '../entrance/entrance';
import { addEventHandlers } from '../globals/event-handlers';
import { patch } from '../globals/patch';
import { CLOSED, CONNECTING, Connection, OPEN } from './connection';
import { watchEventSource } from './watch-event-source';

type Args = [url: string | URL, init?: EventSourceInit];

export function openEventSourceDoor(entrance: Entrance): void {
  patch<Args, EventTarget, { isSupplied?: boolean }>(
    globalThis,
    'EventSource',
    (args, next, newTarget) => {
      const url = String(args[0]);
      if (!args.length || !entrance.takes(url, 'GET')) return next(...args);
      const withCredentials = !!args[1]?.withCredentials;
      const credentials = withCredentials ? 'include' : 'same-origin';
      const source = Reflect.construct(EventTarget, [], newTarget as never) as EventTarget;
      const connection = new Connection(entrance, { url, credentials }, source);

      // A miss that is known at once gets the browser's own object.
      let real: EventSource | undefined;
      let mayBeReal = !newTarget.isSupplied;
      connection.connect(() => {
        if (!mayBeReal) return undefined;
        real = next(...args) as EventSource;
        return watchEventSource(real, () => connection.close());
      });
      mayBeReal = false;
      if (real) return real;

      // zone.js does not follow these properties on the browser's EventSource either.
      const outside = (task: () => void): void => entrance.zone.runOutsideAngular(task);
      addEventHandlers(source, ['open', 'message', 'error'], outside);
      return Object.defineProperties(source, {
        url: { value: entrance.page.locate(url).href + (/#.*/s.exec(url)?.[0] ?? '') },
        withCredentials: { value: withCredentials },
        readyState: { get: () => connection.readyState },
        close: { value: () => connection.close(), configurable: true, writable: true },
      });
    },
    supplied(),
  );
}

/** The class for jsdom and Node, which have none. Every source that it can open goes by the door. */
function supplied(): unknown {
  class EventSource extends EventTarget {
    static readonly isSupplied = true;

    constructor(url: unknown) {
      super();
      throw new DOMException(`Cannot open an EventSource to "${url}".`, 'SyntaxError');
    }
  }
  const states = { CONNECTING, OPEN, CLOSED };
  Object.assign(EventSource.prototype, states);
  return Object.assign(EventSource, states);
}
