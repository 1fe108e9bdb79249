import {
  collection,
  type MockHandler,
  type MockRoute,
  reply,
  route,
  weighted,
} from 'ngx-mock-router';
import * as v from 'valibot';
import { type Order, ORDER_STATUSES, type OrderSummary } from '../app/orders/order';
import { sampleOrders } from './sample-orders';
import { session } from './session';

export const STARTING_ORDERS = sampleOrders(42);

const schema = v.looseObject({
  customer: v.pipe(v.string(), v.trim(), v.nonEmpty("Enter the customer's name.")),
  email: v.pipe(v.string(), v.email('Enter an email address, such as ada@example.com.')),
  address: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter an address to ship to.')),
  status: v.picklist(ORDER_STATUSES),
});

const withFlaky = (answer: MockHandler): Partial<MockRoute> => ({
  variants: {
    flaky: weighted([
      [1, answer],
      [1, () => reply(503)],
    ]),
  },
});

export const orders = collection<Order>('orders', STARTING_ORDERS, {
  schema,
  routes: { list: withFlaky, get: withFlaky, replace: withFlaky, remove: withFlaky },
});

export const shipOrders = route({
  method: 'POST',
  url: 'orders/ship',
  description: 'Ships all of the given orders, or none if one of them is not paid.',
  schema: { body: v.object({ ids: v.array(v.number()) }) },
  handler: ({ body }, context) => {
    const rows = context.collection(orders);
    const refused = body.ids.find((id) => rows.findById(id)?.status !== 'paid');
    if (refused !== undefined)
      return reply(409, { message: `Order #${refused} is not ready to ship.` });
    rows.updateMany(body.ids, { status: 'shipped' });
    return reply(204);
  },
});

export const orderSummary: MockRoute = {
  method: 'GET',
  url: 'orders/summary',
  description: 'Counts the orders by status. An admin also gets the revenue.',
  handler: (request, context): OrderSummary => {
    const rows = context.collection(orders);
    const sold = rows.where(({ status }) => status === 'paid' || status === 'shipped');
    const isAdmin = session.user(request)?.role === 'admin';
    return {
      unpaid: rows.count({ status: 'unpaid' }),
      paid: rows.count({ status: 'paid' }),
      shipped: rows.count({ status: 'shipped' }),
      revenue: isAdmin ? sold.reduce((sum, { total }) => sum + total, 0) : undefined,
    };
  },
  variants: { empty: (): OrderSummary => ({ unpaid: 0, paid: 0, shipped: 0 }) },
};
