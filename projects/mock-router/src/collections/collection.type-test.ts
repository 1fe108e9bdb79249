// `npm run typecheck` runs these tests; nothing calls them.
import { expectType } from '../testing/expect-type';
import {
  belongsTo,
  collection,
  hasMany,
  signIn,
  singleton,
  type MockRequest,
  type MockContext,
  type MockRouter,
  type MockRoutes,
} from '../public-api';

interface Order {
  id: number;
  status: 'open' | 'paid';
  note?: string;
}

const orders = collection<Order>('orders', []);

export function typesTheHandleByTheDefinition(router: MockRouter, context: MockContext): void {
  const rows = router.collection(orders);
  expectType(rows.data).is<readonly Readonly<Order>[]>();
  expectType(context.collection(orders).findById('1')).is<Readonly<Order> | undefined>();
  expectType(rows.insert({ status: 'open' }).id).is<number>();
  rows.updateMany([1], ({ status }) => ({ note: status }));

  // @ts-expect-error a required field is missing
  rows.insert({ note: '' });
  // @ts-expect-error no such status
  rows.update(1, { status: 'lost' });
  // @ts-expect-error no such field
  rows.where({ state: 'open' });
  // @ts-expect-error the list is read-only
  rows.data.push({ id: 1, status: 'open' });
  // @ts-expect-error a row is read-only
  rows.data[0].status = 'paid';
}

export function infersTheRow(router: MockRouter): MockRoutes {
  const fromArray = collection('a', [{ sku: 'a' }], { key: 'sku' });
  const fromFunction = collection('b', ({ random }) => [{ id: random() }]);
  const untyped = collection('c', []);
  expectType(router.collection(fromArray).insert({}).sku).is<string>();
  expectType(router.collection(fromFunction).data[0].id).is<number>();
  expectType(router.collection(untyped).insert({ any: 1 })['any']).is<unknown>();
  return [orders, [fromArray, fromFunction, untyped]];
}

export function checksTheArguments(): void {
  collection<Order>('a', [], { envelope: ({ items }) => items.map(({ status }) => status) });
  // @ts-expect-error a starting row is not an Order
  collection<Order>('a', [{ id: 1 }]);
  // @ts-expect-error the key is no field
  collection<Order>('a', [], { key: 'sku' });
  // @ts-expect-error no such route
  collection<Order>('a', [], { routes: { post: false } });
  // @ts-expect-error an id is a string or a number
  collection<Order>('a', [], { generateId: () => null });
}

export function typesCollectionsThatNameEachOther(router: MockRouter): MockRoutes {
  const farms = collection('farms', [{ id: 1 }], {
    relations: { cows: hasMany(() => cows, 'farmId', { onDelete: 'cascade' }) },
  });
  const cows = collection('cows', async () => [{ id: 1, farmId: 1 }], {
    relations: { farm: belongsTo(() => farms, 'farmId'), dam: belongsTo(() => cows, 'damId') },
    include: ['farm'],
  });
  const ofFarm = collection('farms/:farmId/cows', cows, { where: ({ id }) => id > 0 });
  expectType(router.collection(farms).data[0].id).is<number>();
  expectType(router.collection(ofFarm).data[0].farmId).is<number>();
  return [farms, cows, ofFarm];
}

export function typesTheUserInTheUsersOwnView(request: MockRequest): MockRoutes {
  const users = collection('users', [{ id: 1, email: 'a' }], {
    view: ({ id }, request) => ({ isMe: session.user(request)?.id === id }),
  });
  const session = signIn(users, { claims: ({ email }) => ({ email }) });
  expectType(session.require(request).email).is<string>();
  // @ts-expect-error no such field
  signIn(users, { credentials: ['login', 'password'] });
  return [session, session.guard([users], ({ id }) => id === 1)];
}

export function typesTheHooks(router: MockRouter): void {
  collection<Order>('a', [], {
    onCreate: { status: 'open', note: ({ id }, { url }) => url + id },
    onUpdate: { note: (_order, _request, { previous }) => previous.status },
    filters: { paid: ({ status }, text) => (status === 'paid') === (text === 'true') },
  });
  collection('a', [], { onCreate: { at: (_row, { url }) => url, n: 1 } });
  // @ts-expect-error no such status
  collection<Order>('a', [], { onCreate: { status: () => 'lost' } });
  expectType(router.collection(singleton('a', { on: true })).data[0].on).is<boolean>();
  expectType(router.collection(singleton('a', async () => ({ n: 1 }))).data[0].n).is<number>();
}
