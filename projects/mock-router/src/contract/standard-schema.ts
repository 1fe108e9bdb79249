import { check } from './mock-error';

/** What the library needs of a [Standard Schema](https://standardschema.dev), version 1. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export function checkSchema(what: string, schema: StandardSchema | undefined): void {
  check(
    schema === undefined || typeof schema?.['~standard']?.validate === 'function',
    what,
    schema,
    'a Standard Schema, such as one of Zod, Valibot or ArkType',
  );
}
