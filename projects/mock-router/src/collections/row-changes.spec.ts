import { collection, hasMany } from '../public-api';
import { setUp } from '../testing/set-up';

const cows = collection('cows', [{ id: 1, farmId: 1 }]);
const farms = collection('farms', [{ id: 1, name: 'Hill' }], {
  relations: { cows: hasMany(() => cows, 'farmId', { onDelete: 'cascade' }) },
});

function follow() {
  const app = setUp({ routes: [farms, cows] });
  const handle = app.router.collection(farms);
  const seen: unknown[] = [];
  handle.changes.subscribe(({ type, row }) => seen.push(`${type} ${row.name}`));
  return { ...app, handle, seen };
}

describe("a collection's changes", () => {
  it('tell of each write', async () => {
    const { send, seen } = follow();
    await send('POST', '/farms', { body: { name: 'Dale' } });
    await send('PATCH', '/farms/2', { body: { name: 'Vale' } });
    await send('DELETE', '/farms/2');
    expect(seen).toEqual(['added Dale', 'changed Vale', 'removed Vale']);
  });

  it('tell only what a run of code has changed in the end', async () => {
    const { handle, seen } = follow();
    handle.remove(handle.insert({ name: 'Gone' }).id);
    handle.update(1, { name: 'First' });
    handle.update(1, { name: 'Last' });
    await Promise.resolve();
    expect(seen).toEqual(['changed Last']);
  });

  it('tell of the rows that a reset changes, and of no other', async () => {
    const { handle, router, seen } = follow();
    handle.insert({ name: 'Dale' });
    await Promise.resolve();
    router.reset();
    await Promise.resolve();
    expect(seen).toEqual(['added Dale', 'removed Dale']);
  });

  it('wait for the end of a cascade', async () => {
    const { handle, router } = follow();
    const farmsLeft: number[] = [];
    router.collection(cows).changes.subscribe(() => farmsLeft.push(handle.count()));
    handle.remove(1);
    await Promise.resolve();
    expect(farmsLeft).toEqual([0]);
  });
});
