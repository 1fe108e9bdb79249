import { Observable, type Observer, type Operator, Subscriber, type Subscription } from 'rxjs';

/**
 * Hands `fail` what its subscribers throw, also behind operators. RxJS would throw that at the
 * top level, where it names no socket, and ends a server's process.
 */
export class GuardedObservable<Value> extends Observable<Value> {
  readonly #fail: (error: unknown) => void;

  constructor(source: Observable<Value>, fail: (error: unknown) => void) {
    super((subscriber) => source.subscribe(subscriber));
    this.#fail = fail;
  }

  override lift<Result>(operator?: Operator<Value, Result>): Observable<Result> {
    return new GuardedObservable(super.lift(operator), this.#fail);
  }

  override subscribe(
    first?: Partial<Observer<Value>> | ((value: Value) => void) | null,
    error?: ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription {
    // An operator, which passes errors on by itself.
    if (first instanceof Subscriber) return super.subscribe(first);
    const observer = first && typeof first === 'object' ? first : { next: first, error, complete };
    return super.subscribe({
      next: (value) => this.#attempt(() => observer.next?.(value)),
      error: (cause: unknown) =>
        observer.error ? this.#attempt(() => observer.error?.(cause)) : this.#fail(cause),
      complete: () => this.#attempt(() => observer.complete?.()),
    });
  }

  #attempt(step: () => unknown): void {
    try {
      (step() as Partial<PromiseLike<unknown>> | undefined)?.then?.(undefined, this.#fail);
    } catch (error) {
      this.#fail(error);
    }
  }
}
