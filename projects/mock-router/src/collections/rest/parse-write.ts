import { mockError, show, warn } from '../../contract/mock-error';
import type { StandardSchema } from '../../contract/standard-schema';
import {
  andThen,
  type FieldError,
  invalid,
  type Later,
  type Parsed,
  validate,
} from '../../replies/parse-request';
import { isRecord, type Row } from '../../state/check-rows';
import { mergeRows } from '../rows/copy-row';
import { pickFields } from '../rows/row-fields';

/** Parses the fields of a new row, or ends the request with a 400. */
export function parseWrite(
  schema: StandardSchema | undefined,
  fields: Row,
  known: () => Row,
): Later<Row> {
  return schema ? andThen(judge(schema, fields, known), parsedRow) : fields;
}

/** The same for a PUT, whose body may repeat the `known` fields and cannot change them. */
export function parseReplacement(
  schema: StandardSchema | undefined,
  fields: Row,
  known: Row,
): Later<Row> {
  return parseWrite(schema, without(fields, known), () => known);
}

/** The fields that a PATCH changes. The schema judges the row as it would be after the merge. */
export function parsePatch(
  name: string,
  schema: StandardSchema | undefined,
  row: Row,
  patch: Row,
  known: Row,
): Later<Row> {
  if (!schema) return patch;
  const stored: Row = JSON.parse(JSON.stringify(row));
  const judgeRow = (fields: Row): Later<Parsed> =>
    judge(schema, without(fields, known), () => known);
  return andThen(judgeRow(mergeRows(stored, patch)), (merged) => {
    const { errors } = merged;
    if (errors) {
      return andThen(judgeRow(stored), (before) => {
        warnOfStoredFault(name, errors, before.errors ?? [], patch);
        throw invalid(errors);
      });
    }
    // The other fields were parsed when they were written, and a transform must not run on them twice.
    return pickFields(parsedRow(merged), (field) => Object.hasOwn(patch, field));
  });
}

/**
 * A schema may describe what a client sends or the whole row, so one that refuses the fields alone
 * is asked again with `known`: the key and the scope, which the server supplies.
 */
function judge(schema: StandardSchema, fields: Row, known: () => Row): Later<Parsed> {
  return andThen(validate(schema, fields, 'body'), (alone) => {
    const { errors } = alone;
    if (!errors) return alone;
    return andThen(validate(schema, mergeRows(fields, known()), 'body'), (whole) =>
      !whole.errors || whole.errors.length < errors.length ? whole : alone,
    );
  });
}

/** The 400 blames the request, so the developer must hear where the cause is in the mock. */
function warnOfStoredFault(
  name: string,
  errors: readonly FieldError[],
  before: readonly FieldError[],
  patch: Row,
): void {
  const fault = errors.find(
    ({ path, message }) =>
      !Object.hasOwn(patch, path.split('.')[0]) &&
      before.some((old) => old.path === path && old.message === message),
  );
  if (!fault) return;
  warn(
    `A PATCH failed since the schema of collection "${name}" refuses the stored row (${fault.path || 'row'}: ${fault.message}). Let the schema accept each row as a GET returns it, its own output too.`,
  );
}

function without(fields: Row, known: Row): Row {
  return pickFields(fields, (name) => !Object.hasOwn(known, name));
}

function parsedRow({ value, errors }: Parsed): Row {
  if (errors) throw invalid(errors);
  if (isRecord(value)) return value;
  throw mockError(`The schema of a collection gave ${show(value)}. Use one that gives an object.`);
}
