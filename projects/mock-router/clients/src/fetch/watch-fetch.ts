import type { ɵRealAnswer as RealAnswer } from 'ngx-mock-router';
import { Observable, type Subscription, takeWhile } from 'rxjs';
import { BodyStart, MOST_READ } from '../upstream/body-start';
import { headOfResponse } from '../upstream/head-of-response';
import { noAnswer } from '../upstream/no-answer';
import { readChunks } from '../upstream/read-chunks';

/** Hands the app the browser's own response, and reads a clone of it for the log. */
export function watchFetch(
  fetched: Promise<Response>,
  signal: AbortSignal | null | undefined,
  app: { resolve(response: Response): void; reject(error: unknown): void },
  interest: Subscription,
): Observable<RealAnswer> {
  return new Observable((pipeline) => {
    const fail = (): void => (signal?.aborted ? interest.unsubscribe() : pipeline.next(noAnswer()));
    const watch = (response: Response): void => {
      const head = headOfResponse(response);
      const start = new BodyStart();
      const length = Number(head.headers['content-length']);
      const end = (size = start.size): void =>
        pipeline.next({ ...head, ...start.outcome, size, deliver: () => undefined });
      if (!response.body || length > MOST_READ) return end(response.body ? length : 0);

      const chunks = readChunks(response.clone()).pipe(takeWhile(() => start.size <= MOST_READ));
      const next = (chunk: Uint8Array): void => start.add(chunk);
      pipeline.add(chunks.subscribe({ next, error: fail, complete: end }));
      if (Number.isNaN(length)) onCancel(response, () => interest.unsubscribe());
    };
    fetched.then(
      (response) => {
        try {
          watch(response);
        } catch {
          // A test's stub for fetch may answer with any object.
          interest.unsubscribe();
        }
        app.resolve(response);
      },
      (error: unknown) => {
        fail();
        app.reject(error);
      },
    );
  });
}

/** A cloned body stays open until both halves are cancelled, so the log's must follow the app's. */
function onCancel(response: Response, cancelled: () => void): void {
  const own = (): ReadableStream<Uint8Array<ArrayBuffer>> =>
    Reflect.get(Response.prototype, 'body', response) as ReturnType<typeof own>;
  let reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined;
  const body = new ReadableStream({
    type: 'bytes',
    pull: (controller) =>
      (reader ??= own().getReader()).read().then(({ done, value }) => {
        if (!done) return controller.enqueue(value);
        controller.close();
        controller.byobRequest?.respond(0);
      }),
    cancel: (reason) => {
      cancelled();
      return (reader ?? own()).cancel(reason);
    },
  });
  Object.defineProperty(response, 'body', { value: body, configurable: true });
}
