/** A place in a JSON value: names joined by `/`, and `''` for the value itself. */
export type Pointer = string;

export type Action =
  | 'list'
  /** Lists the distinct values of the field `part`. */
  | 'values'
  | 'get'
  | 'create'
  | 'update'
  | 'remove'
  /** Puts the current user into the row's list `part`, or takes them out. */
  | 'mark'
  | 'unmark'
  /** Ties the row to the last of `parents`, or unties it. */
  | 'link'
  | 'unlink'
  | 'sign-in'
  | 'sign-out'
  | 'refresh'
  /** Answers with the same value each time. */
  | 'static';

export interface OperationPlan {
  readonly url: string;
  readonly id?: string;
  readonly summary?: string;
  readonly action: Action;
  readonly resource?: string;
  /** Which row is meant. `'user'` is the current user. A resource with one row needs none. */
  readonly find?: Address | 'user';
  /** The rows that the path names before it, outermost first. */
  readonly parents?: readonly Parent[];
  /** Where the row's fields are in the request's body. */
  readonly bodyAt?: Pointer;
  /** The one field of the row that the operation reads or writes. */
  readonly part?: string;
  /** An update that resets the fields that it leaves out. */
  readonly replace?: boolean;
  /** An update that adds the row if there is none with that key. */
  readonly upsert?: boolean;
  /** Fields that the operation sets, as `cancel` does a status. `'toggle'` flips one. */
  readonly set?: Readonly<Record<string, unknown>>;
  /** The names under which a sign-in, a registration or a refresh takes these. */
  readonly credentials?: {
    readonly login?: string;
    readonly password?: string;
    readonly refreshToken?: string;
  };
  readonly list?: ListPlan;
  /** What the answer holds. Default: the row, or the list of rows. */
  readonly answer?: 'key' | 'part' | 'parent' | 'about';
  readonly answerAt?: Pointer;
  /** The places of the answer, and the headers, that hold a live value. */
  readonly slots?: Readonly<Record<Pointer, Slot>>;
  readonly headers?: Readonly<Record<string, Slot>>;
  readonly secured?: boolean;
  /** The declared responses and the named examples. */
  readonly variants?: readonly string[];
}

/** A value of the request, and the field of a row that must equal it. */
export interface Address {
  readonly param: string;
  /** Default: the path. */
  readonly in?: 'query' | 'body';
  /** Default: the key. */
  readonly field?: Pointer;
  /** For a removal: a list of values. Without a `param`, the body is that list. */
  readonly many?: boolean;
}

export interface Parent {
  /** Without one, `find` is only a value that the field `via` must have. */
  readonly resource?: string;
  readonly find?: Address | 'user';
  /** The field by which the next row refers to this one, or else this one's field that refers to it. */
  readonly via?: string;
  readonly holds?: string;
}

/** The parameters of a list, as the options of a collection name them. */
export interface ListPlan {
  readonly params?: Readonly<Partial<Record<ListParam, string>>>;
  readonly defaults?: { readonly page?: 0 | 1; readonly limit?: number; readonly sort?: string };
  readonly filters?: Readonly<Record<string, { readonly field: string; readonly test: Test }>>;
}

export type ListParam = 'page' | 'limit' | 'offset' | 'cursor' | 'sort' | 'order' | 'search';

export type Test =
  'eq' | 'ne' | 'gt' | 'gte' | 'lt' | 'lte' | 'in' | 'like' | 'startsWith' | 'endsWith';

export type Slot =
  | 'total'
  | 'count'
  | 'pages'
  | 'page'
  | 'limit'
  | 'offset'
  | 'from'
  | 'to'
  | 'isEmpty'
  | 'isFirst'
  | 'isLast'
  | 'hasNext'
  | 'hasPrevious'
  | 'nextPage'
  | 'previousPage'
  | 'nextOffset'
  | 'nextCursor'
  | 'previousCursor'
  | 'selfLink'
  | 'firstLink'
  | 'lastLink'
  | 'nextLink'
  | 'previousLink'
  | 'links'
  | 'location'
  | 'token'
  | 'bearer'
  | 'tokenType'
  | 'refreshToken'
  | 'expiresIn'
  | 'expiresAt';
