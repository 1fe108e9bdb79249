/** The part of a `MockCollection` by which its rows are found. */
export interface CollectionReference<Row extends object> {
  readonly name: string;
  /** Private to the library. */
  readonly ɵdefinition: {
    /** Never set: it only carries the type. */
    readonly row?: Row;
    open(registry: unknown): unknown;
  };
}
