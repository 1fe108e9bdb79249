type StoredDelay = number | readonly [min: number, max: number];

/** Selections and data, as JSON. The proxy, added routes and delay functions are no part of it. */
export interface MockSnapshot {
  readonly version: 1;
  /** What differs from the config. Left out, `restore()` keeps the current selections. */
  readonly selections?: {
    readonly scenario?: string;
    readonly delay?: StoredDelay;
    readonly cookie?: string;
    readonly realityRatio?: number;
    readonly seed?: number;
    /** By route id. */
    readonly routes?: Readonly<
      Record<
        string,
        { readonly variant?: string; readonly enabled?: boolean; readonly delay?: StoredDelay }
      >
    >;
  };
  /** By collection name. Left out, `restore()` keeps the current rows. */
  readonly collections?: Readonly<Record<string, unknown>>;
}
