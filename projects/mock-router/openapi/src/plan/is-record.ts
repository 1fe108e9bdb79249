export { ɵisRecord as isRecord } from 'ngx-mock-router';

/** A document may name a field `constructor` or `toString`. */
export function own<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}
