import type { MockCollectionOptions } from 'ngx-mock-router';

export type DbRow = Record<string, unknown>;

/** The options that all collections of a db share, and those of `fromDb()` itself. */
export interface MockDbOptions extends Omit<
  MockCollectionOptions<DbRow>,
  'name' | 'relations' | 'include'
> {
  /** What follows `post` in the field that leads to `posts`. Default: `'Id'`. */
  foreignKeySuffix?: string;
  /** Further options, by the name of a collection. */
  collections?: Readonly<Record<string, MockCollectionOptions<DbRow>>>;
}
