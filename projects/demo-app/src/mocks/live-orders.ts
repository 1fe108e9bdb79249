import type { MockContext } from 'ngx-mock-router';
import { socket } from 'ngx-mock-router/clients';
import {
  ignoreElements,
  interval,
  map,
  merge,
  type Observable,
  take,
  takeUntil,
  tap,
  timer,
} from 'rxjs';
import type { OrderNews } from '../app/orders/order';
import { orders, STARTING_ORDERS } from './orders';

function news({ collection }: MockContext): Observable<OrderNews> {
  return collection(orders).changes.pipe(
    map(({ type, row }) => ({ type, id: row.id, status: row.status })),
  );
}

/** Other people at work: an order comes in, and is paid. They only write rows. */
function customers({ collection }: MockContext): Observable<never> {
  const rows = collection(orders);
  let id = 0;
  const act = (turn: number): void => {
    const order = { ...STARTING_ORDERS[turn], id: undefined, placedAt: new Date().toISOString() };
    if (turn % 2) rows.update(id, { status: 'paid' });
    else id = rows.insert({ ...order, status: 'unpaid' }).id;
  };
  return interval(2000).pipe(take(20), tap(act), ignoreElements());
}

export const liveOrders = socket('orders/live', (_, context) => news(context), {
  description: 'Tells of each change to an order, whoever makes it.',
  variants: {
    busy: (_, context) => merge(news(context), customers(context)),
    'cut off': ({ close }, context) =>
      news(context).pipe(takeUntil(timer(2000).pipe(tap(() => close(1006))))),
  },
});
