import { HttpErrorResponse } from '@angular/common/http';
import { Observable } from 'rxjs';

/** Fails as Angular's XHR backend does on a timeout, unless `source` has ended within `ms`. */
export function timeLimit<T>(
  source: Observable<T>,
  ms: number | undefined,
  url: string,
): Observable<T> {
  if (ms === undefined) return source;
  return new Observable((subscriber) => {
    const timer = setTimeout(() => {
      const error = new DOMException('Request timed out', 'TimeoutError');
      subscriber.error(
        new HttpErrorResponse({ error, status: 0, statusText: 'Request timeout', url }),
      );
    }, ms);
    subscriber.add(() => clearTimeout(timer));
    return source.subscribe(subscriber);
  });
}
