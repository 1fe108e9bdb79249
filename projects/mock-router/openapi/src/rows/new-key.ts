import { ɵuuid } from 'ngx-mock-router';
import type { Key, Store } from './store';

const COUNTED = /^\D*\d{1,15}$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const TRIES = 50;

/**
 * A key for a new row where the collection's own would break the document's pattern, as a UUID would
 * for `ord_01h1s5…`. Each character is one that a starting key has in that place.
 */
export function newKey(store: Store, resource: string): Key | undefined {
  const { rows, sampleKey: model } = store.data.resources[resource];
  // The collection would follow a first key that is too large for a number, and so is text.
  if (
    typeof model === 'number' &&
    rows.some((row) => typeof store.keyOf(resource, row) === 'string')
  ) {
    const keys = store.rows(resource).data.map((row) => store.keyOf(resource, row));
    return (
      keys.reduce<number>(
        (most, key) => (typeof key === 'number' ? Math.max(most, key) : most),
        0,
      ) + 1
    );
  }
  if (typeof model !== 'string' || (rows.length && COUNTED.test(model))) return undefined;
  if (UUID.test(model)) return ɵuuid(store.context.random);
  const keys = [model, ...rows.map((row) => store.keyOf(resource, row))];
  const peers = keys.map(String).filter(({ length }) => length === model.length);
  const pick = (_: string, i: number): string =>
    peers[Math.floor(store.context.random() * peers.length)][i];
  for (let left = TRIES; left > 0; left--) {
    const key = model.replace(/./gs, pick);
    if (!store.rows(resource).has(key)) return key;
  }
  return undefined;
}
