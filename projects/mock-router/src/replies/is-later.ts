import { isObservable, type Observable } from 'rxjs';

export function isLater(value: unknown): value is Observable<unknown> | PromiseLike<unknown> {
  return isObservable(value) || typeof (value as PromiseLike<unknown>)?.then === 'function';
}
