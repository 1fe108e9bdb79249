import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen, type Served } from '../support/serve-page';

export const PASSWORD = 'correct-h0rse';
export const SIGNATURE = 'c2lnbmVkLWJ5LXRoZS1yZWFsLWJhY2tlbmQtaW4tMjA0OA';

const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
const USER = { name: 'Rea Listic', email: 'rea@example.com', role: 'admin' };
const JWT = `${encode({ alg: 'HS256' })}.${encode(USER)}.${SIGNATURE}`;

type Answer = [status: number, body?: unknown, headers?: Record<string, string>];

/** A real backend for the demo, with rows that none of its mocks has. */
export function startOrderBackend(): Promise<Served> {
  const orders = Array.from({ length: 19 }, (_, i) => ({
    id: 700 + i,
    customer: `Customer ${i}`,
    email: `customer${i}@example.com`,
    address: `${i} Wire Street`,
    status: ['paid', 'unpaid', 'shipped'][i % 3],
    placedAt: new Date(Date.UTC(2024, 0, 31 - i)).toISOString(),
    lines: [{ product: 'Cable', quantity: i + 1, price: 250 }],
    total: (i + 1) * 250,
  }));
  const suppliers = [{ id: 1, company: 'Copper & Sons', email: 'copper@example.com' }];
  const count = (wanted: string) => orders.filter(({ status }) => status === wanted).length;

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { pathname, searchParams: query } = new URL(request.url ?? '', 'http://backend');
    const sent = JSON.parse((await text(request)) || '{}') as {
      password: string;
      ids: number[];
    };
    const order = orders.find(({ id }) => pathname.split('/')[3] === String(id));
    const call = `${request.method} ${pathname.replace(/\d+/, ':id')}`;

    if (call === 'POST /api/session') {
      return sent.password === PASSWORD
        ? [204, undefined, { 'set-cookie': `order_desk_session=${JWT}; Path=/` }]
        : [401, { message: 'That is not the password.' }];
    }
    if (request.headers.authorization !== `Bearer ${JWT}`) return [401, { message: 'Sign in.' }];
    switch (call) {
      case 'GET /api/orders': {
        const found = orders.filter(({ status }) => status === (query.get('status') ?? status));
        const start = (Number(query.get('_page')) - 1) * 8;
        return [200, found.slice(start, start + 8), { 'x-total-count': String(found.length) }];
      }
      case 'GET /api/orders/summary':
        return [200, { unpaid: count('unpaid'), paid: count('paid'), shipped: count('shipped') }];
      case 'POST /api/orders/ship':
        for (const it of orders) if (sent.ids.includes(it.id)) it.status = 'shipped';
        return [204];
      case 'GET /api/orders/:id':
        return order ? [200, order] : [404, { message: 'There is no such order.' }];
      case 'PUT /api/orders/:id':
        return [200, Object.assign(order ?? {}, sent)];
      case 'GET /api/orders/:id/tracking':
        return [200, { carrier: 'Wire Post', number: `WP-${order?.id}`, steps: ['Picked up'] }];
      case 'POST /api/orders/:id/reply':
        return [200, `Dear ${order?.customer}, it’s on its way.`, { 'content-type': 'text/plain' }];
      case 'GET /api/orders/:id/attachments':
        return [200, []];
      case 'GET /api/suppliers':
        return [200, { items: suppliers, total: suppliers.length }];
      case 'POST /api/suppliers':
        suppliers.push({ ...suppliers[0], ...sent, id: suppliers.length + 1 });
        return [201, suppliers.at(-1)];
      default:
        return [404, { message: 'Not found' }];
    }
  }

  return listen(async (request, response) => {
    const [status, body, headers] = await answer(request);
    const type = body !== undefined && { 'content-type': 'application/json; charset=utf-8' };
    response.writeHead(status, { ...type, ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
}
