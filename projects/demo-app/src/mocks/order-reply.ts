import { type MockHandler, type MockRoute, reply, stream } from 'ngx-mock-router';
import { concat, identity, interval, map, NEVER, type Observable, take, throwError } from 'rxjs';
import type { Order, OrderStatus } from '../app/orders/order';
import { orders } from './orders';

const NEWS: Record<OrderStatus, string> = {
  unpaid: 'We have not had your payment yet, and will pack the parcel as soon as it arrives.',
  paid: 'Your payment has arrived, and the parcel leaves us within two working days.',
  shipped: 'The parcel has left us, and should be with you in a few days.',
  cancelled: 'It has been cancelled, and you will not be charged.',
};

function wordsFor({ id, customer, status }: Order): Observable<string> {
  const text = `Dear ${customer},\n\nThank you for order #${id}. ${NEWS[status]}\n\nKind regards,\nThe order desk`;
  const words = text.split(/(?<= )/);
  return interval(60).pipe(
    take(words.length),
    map((i) => words[i]),
  );
}

function answer(change: (words: Observable<string>) => Observable<string>): MockHandler {
  return ({ pathParams }, context) => {
    const order = context.collection(orders).findById(pathParams['id']);
    return order ? stream(change(wordsFor(order))) : reply(404);
  };
}

export const orderReply: MockRoute = {
  method: 'POST',
  url: 'orders/:id/reply',
  description: 'Streams the draft of an email, word by word.',
  handler: answer(identity),
  variants: {
    'cut off': answer((words) =>
      concat(
        words.pipe(take(12)),
        throwError(() => new Error('Cut off')),
      ),
    ),
    stalled: answer((words) => concat(words.pipe(take(12)), NEVER)),
  },
};
