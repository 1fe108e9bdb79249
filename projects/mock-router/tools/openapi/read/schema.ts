/** A `bigint` stands for an integer of the document that a number would round. */
export type Json = null | boolean | number | bigint | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export type SchemaType = 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean' | 'null';

/** A request has no `readOnly` properties, and a response no `writeOnly` ones. */
export type Direction = 'request' | 'response';

/**
 * A schema of any OpenAPI version, with `$ref` and `allOf` merged away. Schemas form a graph with
 * cycles, in which two plain references to one schema are the same object.
 */
export interface Schema {
  /** Of the reusable schema that this is, or only decorates. Unique in a document. */
  readonly name?: string;
  /** The reusable schema, where this one only adds a description, `nullable` or the like. */
  readonly origin?: Schema;
  /** The names of the schemas that it extends. */
  readonly bases: readonly string[];
  /** The first of `types`. Without one, any value fits. */
  readonly type?: SchemaType;
  /** Holds `null` only where nothing else is allowed. */
  readonly types: readonly SchemaType[];
  readonly nullable: boolean;
  readonly format?: string;
  readonly title?: string;
  readonly description?: string;
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
  readonly deprecated: boolean;
  /** Also from `const`. Never holds `null`. */
  readonly enum?: readonly Json[];
  readonly default?: Json;
  /** As the document has them, valid or not. */
  readonly examples: readonly Json[];

  /** With `variants`, also those that all of them have. */
  readonly properties: ReadonlyMap<string, Schema>;
  readonly required: ReadonlySet<string>;
  readonly additional?: Schema | false;
  readonly patternProperties?: ReadonlyMap<string, Schema>;
  readonly propertyNames?: Schema;
  readonly minProperties?: number;
  readonly maxProperties?: number;

  readonly items?: Schema;
  readonly prefixItems?: readonly Schema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;

  /**
   * The alternatives of `oneOf` or `anyOf`, or the subtypes of a base with a discriminator. Each is
   * complete: it has what this schema says too, and one value for the discriminator.
   */
  readonly variants?: readonly Schema[];
  /** Whether a value may fit only one variant. */
  readonly exclusive?: boolean;
  readonly discriminator?: string;
  readonly not?: Schema;

  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;

  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;

  readonly xml?: XmlForm;
}

export interface XmlForm {
  readonly name?: string;
  readonly attribute?: boolean;
  readonly wrapped?: boolean;
  readonly prefix?: string;
  readonly namespace?: string;
}
