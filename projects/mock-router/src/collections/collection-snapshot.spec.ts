import { collection, MockSnapshot } from '../public-api';
import { listenTo, setUp } from '../testing/set-up';
import snapshotV1 from './fixtures/snapshot-v1.json';

type Row = Record<string, unknown>;

const orders = collection<Row>('orders', [{ id: 1 }]);
const tags = collection<Row>('tags', [{ slug: 'start' }], { key: 'slug' });
const V1 = snapshotV1 as MockSnapshot;

describe('the data in a snapshot', () => {
  it('comes back through JSON, with its counter, as often as it is restored', () => {
    const { router } = setUp({ routes: [orders] });
    const rows = router.collection(orders);
    rows.remove(rows.insert({})['id'] as number);
    const snapshot = JSON.parse(JSON.stringify(router.snapshot()));
    for (let round = 0; round < 2; round++) {
      router.restore(snapshot);
      rows.insert({});
      expect(rows.data).toEqual([{ id: 1 }, { id: 3 }]);
    }
  });

  it('opens from version 1, and is written as version 1', () => {
    const { router } = setUp({ routes: [orders, tags] });
    router.restore(V1);
    expect(router.snapshot()).toEqual(V1);
    expect(router.collection(orders).data).toEqual([{ id: 7, at: new Date('2026-01-02') }]);
    expect(router.collection(orders).insert({})).toEqual({ id: 12 });
    expect(router.collection(tags).insert({})).toEqual({ slug: 't-005' });
  });

  it('waits for a collection that opens later, and is in the snapshots until then', () => {
    const { router } = setUp({ routes: [orders] });
    router.restore(V1);
    expect(router.snapshot()).toEqual(V1);
    expect(router.collection(tags).data).toEqual([]);
  });

  it('stops waiting on a reset', () => {
    const { router } = setUp({ routes: [orders] });
    router.restore(V1);
    router.reset();
    expect(router.collection(tags).data).toEqual([{ slug: 'start' }]);
  });

  it('is kept aside when the collection that opens later has another key', () => {
    const warnings = listenTo('warn');
    const { router } = setUp({ routes: [] });
    const dump = { key: 'id', rows: [{ id: 1 }] };
    router.restore({ version: 1, collections: { tags: dump } });
    expect(router.collection(tags).data).toEqual([{ slug: 'start' }]);
    expect(router.snapshot().collections?.['tags (set aside)']).toEqual(dump);
    expect(warnings()).toEqual([expect.stringContaining('does not fit collection "tags"')]);
  });

  it('is kept aside where it is damaged, and no collection was there to refuse it', () => {
    listenTo('warn');
    const { router } = setUp({ routes: [] });
    router.restore({ version: 1, collections: { tags: { key: 'slug', rows: [{}] } } });
    expect(router.collection(tags).data).toEqual([{ slug: 'start' }]);
    router.restore(router.snapshot());
    expect(router.snapshot().collections).toMatchObject({ 'tags (set aside)': { rows: [{}] } });
  });

  it('returns a collection that it does not name to its starting rows', () => {
    const { router } = setUp({ routes: [] });
    const snapshot = router.snapshot();
    router.collection(orders).clear();
    router.restore(snapshot);
    expect(router.collection(orders).data).toEqual([{ id: 1 }]);
  });

  it.each([
    [{ tags: [] }, 'The data of collection "tags" in the snapshot'],
    [{ tags: { key: 'slug', nextId: '3', rows: [] } }, 'Use { key, nextId, rows }'],
    [{ tags: { key: 'id', rows: [] } }, 'Use data whose key is "slug"'],
    [{ tags: { key: 'slug', rows: [{}] } }, 'The "slug" in rows[0] of collection "tags"'],
    [{ unopened: { key: 'id', rows: [{ id: 1 }, { id: 1 }] } }, 'duplicate'],
  ])('is restored not at all beside %j', (bad, message) => {
    const { router } = setUp({ routes: [orders, tags] });
    const before = router.snapshot();
    expect(() => router.restore({ ...V1, collections: { ...V1.collections, ...bad } })).toThrow(
      message,
    );
    expect(router.snapshot()).toEqual(before);
  });
});
