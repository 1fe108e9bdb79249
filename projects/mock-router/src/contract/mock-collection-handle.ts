import type { Observable } from 'rxjs';

type Id = string | number;
type Filter<Row> = Partial<Row> | ((row: Readonly<Row>) => unknown);
type NewRow<Row> = 'id' extends keyof Row ? Omit<Row, 'id'> & Partial<Row> : Partial<Row>;

/** What happened to one row. A removed row is given as it last was. */
export interface MockRowChange<Row extends object> {
  readonly type: 'added' | 'changed' | 'removed';
  readonly row: Readonly<Row>;
}

/**
 * The live rows of a collection. Rows are frozen copies: change them through these methods. An id
 * may be given as text, as it is in a URL. A row's key never changes.
 */
export interface MockCollectionHandle<Row extends object> {
  /** While asynchronous rows load, a promise to await before any other member is used. */
  readonly ready: Promise<void> | undefined;
  /** All rows, in the order they were added. The same array until they change. */
  readonly data: readonly Readonly<Row>[];
  /** Each change from now on, whoever makes it, just after the code that makes it has run. */
  readonly changes: Observable<MockRowChange<Row>>;
  findById(id: Id): Readonly<Row> | undefined;
  /** The rows that equal an object in each of its fields, or that a function accepts. */
  where(filter: Filter<Row>): Readonly<Row>[];
  first(filter?: Filter<Row>): Readonly<Row> | undefined;
  count(filter?: Filter<Row>): number;
  has(id: Id): boolean;
  /** Adds a row and returns it with its id. An id that is taken is an error. */
  insert(row: NewRow<Row>): Readonly<Row>;
  /** Merges fields into a row and returns it, or `undefined` for an unknown id. */
  update(id: Id, patch: Partial<Row>): Readonly<Row> | undefined;
  /** Updates the rows that exist and returns them. If the function throws, none changes. */
  updateMany(
    ids: readonly Id[],
    patch: Partial<Row> | ((row: Readonly<Row>) => Partial<Row>),
  ): Readonly<Row>[];
  /** Like `update()`, but skips the `undefined` fields, and then always applies `defaults`. */
  patch(id: Id, fields: Partial<Row>, defaults?: Partial<Row>): Readonly<Row> | undefined;
  /** Returns whether there was such a row. It does what the relations' `onDelete` says. */
  remove(id: Id): boolean;
  /** Replaces all rows, or on a missing or repeated key none. */
  replaceAll(rows: readonly Row[]): void;
  /** Removes all rows. Their ids are not used again. */
  clear(): void;
  /** Returns to the starting rows and ids. */
  reset(): void;
  /** Downloads the rows as JSON. The file is named after the collection by default. */
  save(fileName?: string): void;
}
