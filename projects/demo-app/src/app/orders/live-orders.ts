import { DOCUMENT, inject, Injectable } from '@angular/core';
import { Observable, repeat, retry, timer } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import type { OrderNews } from './order';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 10_000;

/** The backend's news of the orders, over a socket that is opened again whenever it closes. */
@Injectable({ providedIn: 'root' })
export class LiveOrders {
  private readonly url = new URL('api/orders/live', inject(DOCUMENT).baseURI).href.replace(
    /^http/,
    'ws',
  );

  follow(): Observable<OrderNews | 'open' | 'closed'> {
    return new Observable((subscriber) => {
      let failures = 0;
      const pause = (): Observable<0> =>
        timer(Math.min(FIRST_PAUSE_MS * 2 ** failures++, LONGEST_PAUSE_MS));
      const opened = (): void => {
        failures = 0;
        subscriber.next('open');
      };
      return webSocket<OrderNews>({
        url: this.url,
        openObserver: { next: opened },
        closeObserver: { next: () => subscriber.next('closed') },
      })
        .pipe(retry({ delay: pause }), repeat({ delay: pause }))
        .subscribe(subscriber);
    });
  }
}
