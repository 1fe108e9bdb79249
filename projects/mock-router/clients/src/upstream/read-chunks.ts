import { EMPTY, Observable } from 'rxjs';

/** Unsubscribing cancels the body. */
export function readChunks({ body }: Response): Observable<Uint8Array<ArrayBuffer>> {
  if (!body) return EMPTY;
  return new Observable((subscriber) => {
    const reader = body.getReader();
    const read = (): void =>
      void reader.read().then(
        ({ done, value }) => {
          if (done) return subscriber.complete();
          if (value.length) subscriber.next(value);
          if (!subscriber.closed) read();
        },
        (error: unknown) => subscriber.error(error),
      );
    read();
    return () => void reader.cancel().catch(() => undefined);
  });
}
