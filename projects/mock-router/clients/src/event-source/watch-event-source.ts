import type { ɵRealAnswer as RealAnswer } from 'ngx-mock-router';
import { Observable } from 'rxjs';
import { noAnswer } from '../upstream/no-answer';

/** All that the browser lets on about a connection that has opened. */
const OPENED = { status: 200, statusText: 'OK', headers: { 'content-type': 'text/event-stream' } };

/** Tells the log how the first connection of the browser's own `EventSource` ended. */
export function watchEventSource(source: EventSource, closed: () => void): Observable<RealAnswer> {
  return new Observable((pipeline) => {
    let hasOpened = false;
    const listener = (event: Event): void => {
      // A server may name its own events so.
      if ('data' in event) return;
      if (event.type === 'open') hasOpened = true;
      else pipeline.next(hasOpened ? { ...OPENED, deliver: () => undefined } : noAnswer());
    };
    const { close } = source;
    const value = (): void => {
      close.call(source);
      closed();
    };
    Object.defineProperty(source, 'close', { value, configurable: true, writable: true });
    for (const type of ['open', 'error']) source.addEventListener(type, listener);
    return () => ['open', 'error'].forEach((type) => source.removeEventListener(type, listener));
  });
}
