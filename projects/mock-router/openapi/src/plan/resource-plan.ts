/** One kind of row. It becomes a collection. */
export interface ResourcePlan {
  readonly key: string;
  /** Answers have the key although no schema declares it, since a path asks for it. */
  readonly showsKey?: boolean;
  /** It has one row, such as the settings. */
  readonly single?: boolean;
  /** Fields besides the key that no two rows may share. */
  readonly unique?: readonly string[];
  /** The fields that are more than a stored value. */
  readonly fields?: Readonly<Record<string, FieldRule>>;
}

export type FieldRule = Reference | Derived | SetByServer | Alias | OwnUrl;

/** Stores the key of a row of another resource, or with `many`, a list of keys. */
export interface Reference {
  readonly is: 'reference';
  readonly to: string;
  readonly many?: boolean;
  /** What happens to this row when that one goes. Default: the key is taken out. */
  readonly cascade?: boolean;
  /** A new row that names none gets the current user. */
  readonly author?: boolean;
}

/** Not stored, but worked out for each answer. `via` names a field that is a reference. */
export type Derived =
  /** The row or rows that this row refers to. */
  | { readonly is: 'related'; readonly via: string }
  /** A field of the row that this row refers to, such as `ownerName`. */
  | { readonly is: 'copy'; readonly via: string; readonly field: string }
  /** The rows of another resource that refer to this row. */
  | { readonly is: 'children'; readonly of: string; readonly via: string }
  /** How many those are. Without `of`, the length of this row's own list. */
  | { readonly is: 'count'; readonly of?: string; readonly via: string }
  /** Whether the current user is in this row's list, as for `liked`. */
  | { readonly is: 'mark'; readonly via: string };

export type SetByServer =
  | { readonly is: 'created' | 'updated'; readonly as?: 'date' | 'seconds' | 'milliseconds' }
  | { readonly is: 'slug'; readonly from: string }
  | { readonly is: 'uuid' };

/** Only requests have it. It is stored at the place where answers show it: `address/city`. */
export interface Alias {
  readonly is: 'alias';
  readonly of: string;
}

/** The URL that reads this row. With `at`, the field is an object that has it at that place. */
export interface OwnUrl {
  readonly is: 'url';
  readonly at?: string;
}
