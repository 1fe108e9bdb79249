/** How a relation acts on writes. */
export interface MockRelationOptions {
  /**
   * What happens to the rows that hold a key when the key's row is deleted. `'setNull'` takes it out
   * of a list, and `'restrict'` refuses with 409. Default: nothing.
   */
  readonly onDelete?: 'cascade' | 'setNull' | 'restrict';
  /** `false` stores writes as they are sent, and lets a key lead nowhere. Default: `true`. */
  readonly enforce?: boolean;
}

/** What `belongsTo()`, `belongsToMany()` and `hasMany()` return. */
export interface MockRelation extends MockRelationOptions {
  readonly kind: 'belongsTo' | 'belongsToMany' | 'hasMany';
  /** Returns the other collection. It is typed `void`, so that two can name each other. */
  readonly target: () => void;
  /** The field that holds the keys: of the other rows for `hasMany`, else of this one. */
  readonly field: string;
}
