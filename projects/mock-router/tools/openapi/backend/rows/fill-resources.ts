import type { ResourceData } from '../../../../openapi/src/plan/api-data';
import { valueAt } from '../../../../openapi/src/plan/pointer';
import { isRecord } from '../../../../openapi/src/plan/is-record';
import type { Reference } from '../../../../openapi/src/plan/resource-plan';
import type { Inference } from '../../infer/infer';
import type { Catalogue } from '../../infer/resources/catalogue';
import type { Resource } from '../../infer/resources/resource';
import type { Json, JsonObject, Schema } from '../../read/schema';
import type { Values } from '../../values/create-values';
import { blankRow, rowShape } from './blank-row';
import { followParents } from './follow-parents';
import { linkRows, type Table } from './link-rows';
import { valueLinker } from './link-value';
import { awkwardRows, makeRows } from './make-rows';
import { storedSchema } from './stored-schema';

export interface RowOptions {
  readonly count: number;
  readonly seed: number;
  readonly password?: string;
  /** By resource: how many rows, or which. */
  readonly given: ReadonlyMap<string, number | readonly JsonObject[]>;
}

export interface Filled {
  readonly resources: Record<string, ResourceData>;
  readonly schemas: ReadonlyMap<string, Schema>;
  readonly link: ReturnType<typeof valueLinker>;
}

interface Draft extends Table {
  readonly stored: Schema;
  readonly model: JsonObject;
  readonly marks: ReadonlySet<string>;
}

/** Makes the rows of every resource, and ties them to each other. */
export function fillResources(inference: Inference, values: Values, options: RowOptions): Filled {
  const { catalogue } = inference;
  const { examples, marks } = gather(inference);
  const drafts = new Map<string, Draft>();
  for (const resource of catalogue.all) {
    const { name } = resource;
    const stored = storedSchema(resource, examples.get(name));
    const given = options.given.get(name) ?? countOf(resource, options.count, catalogue);
    const [count, own] = typeof given === 'number' ? [given, []] : [given.length, given];
    const ownMarks = marks.get(name) ?? new Set<string>();
    const rows = makeRows(resource, stored, count, own, { values, marks: ownMarks });
    const model = { ...rows.at(-1) };
    drafts.set(name, { resource, stored, model, rows: rows.slice(0, count), marks: ownMarks });
    if (resource !== catalogue.users || options.password === undefined) continue;
    resource.hidden.add('password');
    rows.forEach((row, i) => (row['password'] = own[i]?.['password'] ?? options.password ?? null));
  }

  for (const draft of drafts.values()) linkRows(draft, drafts, draft.marks, options.seed);
  const link = valueLinker(catalogue, drafts);
  const resources = [...drafts].map(([name, { resource, stored, rows, model, marks: own }]) => {
    const isGiven = Array.isArray(options.given.get(name));
    for (const [field, schema] of isGiven ? [] : stored.properties) {
      if (resource.rules.has(field) || own.has(field)) continue;
      rows.forEach((row, i) => {
        if (typeof row[field] === 'object') row[field] = link(row[field], schema, field, i);
      });
    }
    if (!isGiven) followParents({ resource, rows }, drafts);
    const blank = blankRow(resource, stored, { ...rows[0], ...model });
    const data: ResourceData = {
      rows: rows.map(withDigits),
      awkward: awkwardRows(resource, stored, values, own).map(withDigits),
      blank: withDigits(blank as JsonObject),
      sampleKey: withDigits(model)[resource.key],
      writable: [...resource.writable],
      hidden: [...resource.hidden, ...(resource.forms.length ? [] : ['password'])],
      shape: rowShape(resource, stored, blank),
    };
    return [name, data];
  });
  const schemas = new Map([...drafts].map(([name, { stored }]) => [name, stored]));
  return { resources: Object.fromEntries(resources), schemas, link };
}

/** Rows that are only seen under a parent are more, so that each parent has some. */
function countOf(
  { isSingle, isListed, owners, rules }: Resource,
  count: number,
  { byName }: Catalogue,
): number {
  if (isSingle) return 1;
  const parents = [...owners].map((via) =>
    byName.get((rules.get(via) as Reference | undefined)?.to ?? ''),
  );
  if (parents.some((parent) => parent?.isSingle)) return Math.min(count, 3);
  return !isListed && owners.size ? count * 2 : count;
}

/** By resource: the rows that the answers' examples show, and the fields that hold marks. */
function gather({ behaviours }: Inference): {
  examples: Map<string, Json[]>;
  marks: Map<string, Set<string>>;
} {
  const examples = new Map<string, Json[]>();
  const marks = new Map<string, Set<string>>();
  for (const [{ success }, { action, resource, part, answer, answerAt }] of behaviours) {
    if (resource === undefined) continue;
    if (part && /mark$/.test(action))
      marks.set(resource, (marks.get(resource) ?? new Set<string>()).add(part));
    if (answer || !/^(list|get|create)$/.test(action)) continue;
    const shown = (success?.content[0]?.examples ?? []).flatMap(({ value }) =>
      valueAt(value, answerAt),
    );
    examples.set(resource, [
      ...(examples.get(resource) ?? []),
      ...(shown.filter(isRecord) as Json[]),
    ]);
  }
  return { examples, marks };
}

/** A collection holds JSON, so an integer past 2^53 is stored as its digits. */
function withDigits(row: JsonObject): JsonObject {
  return JSON.parse(
    JSON.stringify(row, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value)),
  );
}
