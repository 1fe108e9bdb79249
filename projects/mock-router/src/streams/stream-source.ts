import { isObservable, Observable } from 'rxjs';
import { check } from '../contract/mock-error';

export type StreamSource<Item> =
  Observable<Item> | AsyncIterable<Item> | Iterable<Item> | ReadableStream<Item>;

/** A source that never waits would otherwise keep the page from ever cancelling it. */
const MOST_IN_A_ROW = 10_000;

/** Unlike `from()` of RxJS, this stops the source as soon as nobody listens. */
export function fromSource<Item>(source: StreamSource<Item>, owner: string): Observable<Item> {
  if (isObservable(source)) return source as Observable<Item>;
  const isSource =
    typeof source === 'object' &&
    source &&
    !ArrayBuffer.isView(source) &&
    ('getReader' in source || Symbol.asyncIterator in source || Symbol.iterator in source);
  check(
    isSource,
    `The source of ${owner}()`,
    source,
    'an Observable, a ReadableStream, an array, or what a generator function returns',
  );

  return new Observable((subscriber) => {
    const iterator = iteratorOf(source);
    const fail = (error: unknown): void => subscriber.error(error);
    let count = 0;
    const pull = (): void => {
      if (subscriber.closed) return;
      new Promise<IteratorResult<Item>>((resolve) => resolve(iterator.next())).then(
        ({ done, value }) => {
          if (done) return subscriber.complete();
          subscriber.next(value);
          if (++count % MOST_IN_A_ROW) pull();
          else setTimeout(pull);
        },
        fail,
      );
    };
    pull();
    return () => void Promise.resolve(iterator.return?.()).catch(() => undefined);
  });
}

function iteratorOf<Item>(
  source: AsyncIterable<Item> | Iterable<Item> | ReadableStream<Item>,
): AsyncIterator<Item> | Iterator<Item> {
  if (!('getReader' in source)) {
    return Symbol.asyncIterator in source
      ? source[Symbol.asyncIterator]()
      : source[Symbol.iterator]();
  }
  // Its own iterator would put off the cancelling until the next chunk.
  const reader = source.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Item>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}
