/** The value under a key. Where there is none yet, `fresh` becomes it. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, fresh: Value): Value {
  if (!map.has(key)) map.set(key, fresh);
  return map.get(key) as Value;
}
