import { isObservable, map } from 'rxjs';
import type { MockCollection } from '../contract/mock-collection';
import { check } from '../contract/mock-error';
import { andThen } from '../replies/parse-request';
import { isRecord, type Row } from '../state/check-rows';
import { collection } from './collection';
import type { Options } from './options/collection-source';
import type { MakeData, MockCollectionOptions } from './options/mock-collection-options';
import { mergeRows } from './rows/copy-row';
import { pickFields } from './rows/row-fields';

const KEY = '$id';

/**
 * One object at a url, with GET, PUT and PATCH. To a handle it is a row whose id is 1.
 *
 * @example
 * const settings = singleton('settings', { theme: 'dark' });
 */
export function singleton<Value extends object>(
  url: string,
  value: MakeData<Value> | Value,
  options?: Omit<MockCollectionOptions<Value>, 'key' | 'generateId' | 'single'>,
): MockCollection<Value>;
export function singleton(url: string, value: unknown, options: Options = {}): MockCollection<Row> {
  const rowsOf = (fields: unknown): Row[] => {
    check(isRecord(fields), `The value of singleton "${url}"`, fields, 'an object');
    return [mergeRows(fields, { [KEY]: 1 })];
  };
  const make: MakeData<Row[]> = (context) => {
    const made = (value as MakeData<unknown>)(context);
    return isObservable(made) ? made.pipe(map(rowsOf)) : andThen(made, rowsOf);
  };
  const { view = (row) => row } = options;
  return collection<Row>(url, typeof value === 'function' ? make : rowsOf(value), {
    ...options,
    key: KEY,
    single: true,
    view: (row, request, context) =>
      view(
        pickFields(row, (name) => name !== KEY),
        request,
        context,
      ),
  });
}
