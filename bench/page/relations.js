// Forty orders, each with one user and two lines. `users` sets how many users and lines there are.
import { belongsTo, collection, hasMany, provideMockRouter } from 'ngx-mock-router';

const ORDERS = 40;

const ordersOf = (users) =>
  Array.from({ length: ORDERS }, (_, i) => ({ id: i + 1, userId: users.length - i }));
// The lines of these orders come last, where a scan would take longest to find them.
const linesOf = (users) =>
  users.map(({ id }) => ({ id, orderId: Math.ceil((users.length + 1 - id) / 2), sku: 'lamp' }));

export function provide({ users }) {
  const people = collection('users', users);
  const lines = collection('lines', linesOf(users));
  const orders = collection('orders', ordersOf(users), {
    relations: { user: belongsTo(() => people, 'userId'), lines: hasMany(() => lines, 'orderId') },
    include: ['user', 'lines'],
  });
  const routes = [people, lines, orders];
  return provideMockRouter({ prefix: 'api', delay: 0, logResponse: false, routes });
}

export function expected(users, path) {
  if (path.startsWith('/api/users')) {
    return (path.includes('_sort=-id') ? users.toReversed() : users).slice(20, 40);
  }
  const lines = linesOf(users);
  const orders = ordersOf(users).map((order) => ({
    ...order,
    user: users[order.userId - 1],
    lines: lines.filter(({ orderId }) => orderId === order.id),
  }));
  return path.includes('?') ? orders.slice(20, 40) : orders[0];
}
