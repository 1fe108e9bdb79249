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
