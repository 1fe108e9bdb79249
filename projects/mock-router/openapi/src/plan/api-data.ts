export type Row = Record<string, unknown>;

/** The heavy half of a generated backend, which loads on first use. */
export interface ApiData {
  readonly resources: Readonly<Record<string, ResourceData>>;
  readonly operations: Readonly<Record<string, OperationData>>;
  /** Operations name these by position, since many share their errors. */
  readonly samples: readonly Sample[];
  readonly shapes: Shapes;
}

export interface ResourceData {
  readonly rows: readonly Row[];
  /** Fields that the variant `awkward` lays over the rows, in turn. */
  readonly awkward: readonly Row[];
  /** What a new row has where the request says nothing. */
  readonly blank: Row;
  /** A valid key, for the form of new ones. */
  readonly sampleKey: unknown;
  /** The fields that some request of the document may write. */
  readonly writable: readonly string[];
  /** The fields that only the mocks need, such as a key that the document does not show. */
  readonly hidden: readonly string[];
  /** What answers demand of the plain fields for which some request may send more. */
  readonly limits?: Shapes;
  /** What a stored row must fit. */
  readonly shape: Shape;
}

export interface OperationData {
  readonly path?: Shape;
  readonly query?: Shape;
  readonly body?: Shape;
  readonly needsBody?: boolean;
  /** Required fields of the body that the server knows without being told. */
  readonly excused?: readonly string[];
  readonly success: number;
  readonly awkward?: number;
  /** The response that stands for every status that the document does not name. */
  readonly otherwise?: number;
  readonly variants: Readonly<Record<string, number>>;
}

/** A declared response. It has at most one of `value`, `text` and `base64`. */
export interface Sample {
  readonly status: number;
  readonly type?: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly shape?: Shape;
  readonly value?: unknown;
  readonly text?: string;
  readonly base64?: string;
}

export type Shapes = Readonly<Record<string, Shape>>;

/** JSON Schema with `allOf` merged, for one direction. A `$ref` is a name in `Shapes`. */
export interface Shape {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Shape;
  readonly items?: Shape;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly anyOf?: readonly Shape[];
  /** A valid value, for an answer that requires one where the row has none. */
  readonly sample?: unknown;
  readonly [keyword: string]: unknown;
}
