import { nearestWord } from '../../../files/src/config/nearest-word';
import { type ConfigProblem, fault, isRecord, type Place } from '../../../files/src/config/rule';
import { isDerived } from '../../../openapi/src/plan/is-derived';
import { stepsOf } from '../../../openapi/src/plan/pointer';
import type { FieldRule } from '../../../openapi/src/plan/resource-plan';
import type { Endpoint } from '../infer/endpoints/endpoint';
import type { Inference } from '../infer/infer';
import { type Behaviour, pointerTo } from '../infer/operations/behaviour';
import { addressOf } from '../infer/operations/find-parents';
import { planList } from '../infer/operations/plan-list';
import type { Catalogue } from '../infer/resources/catalogue';
import type { Resource } from '../infer/resources/resource';
import { blankSchema } from '../read/blank-schema';
import type { JsonObject } from '../read/schema';
import type { Corrections, ResourceCorrection } from './corrections';

const MOST_LISTED = 12;

/** Checks that a name is known, and else notes a fault. */
type Expect = (
  name: string | undefined,
  known: Iterable<string>,
  kind: string,
  place: Place,
) => boolean;

/** The inference with the user's changes. It changes the resources in place. */
export function applyCorrections(inference: Inference, corrections: Corrections): Inference {
  const { catalogue, endpoints } = inference;
  const problems: ConfigProblem[] = [];
  const expect: Expect = (name, known, kind, place) => {
    const names = [...known];
    if (name === undefined || names.includes(name)) return true;
    const meant = nearestWord(name, names);
    const listed =
      names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ', …' : '');
    const remedy = meant ? `Did you mean "${meant}"?` : `Use one of: ${listed}.`;
    problems.push(fault(place, `names no ${kind}: ${JSON.stringify(name)}. ${remedy}`));
    return false;
  };

  const corrected = Object.entries(corrections.resources ?? {}).flatMap(([name, correction]) => {
    const resource = catalogue.byName.get(name);
    expect(name, catalogue.byName.keys(), 'resource', ['resources', name]);
    if (resource) correctResource(resource, correction, expect, problems);
    return resource ? { resource, correction } : [];
  });
  for (const { resource, correction } of corrected) {
    for (const [field, rule] of Object.entries(correction.fields ?? {})) {
      if (rule)
        checkRule(rule, resource, catalogue, expect, ['resources', resource.name, 'fields', field]);
    }
  }
  for (const resource of catalogue.all) dropOrphans(resource, catalogue);

  const behaviours = new Map(inference.behaviours);
  const byName = new Map(
    endpoints.flatMap((it) => [
      [it.operation.id ?? it.label, it],
      [it.label, it],
    ]),
  );
  for (const [name, patch] of Object.entries(corrections.operations ?? {})) {
    const place = ['operations', name];
    const endpoint = byName.get(name);
    if (!expect(name, byName.keys(), 'operation', place) || !endpoint) continue;
    const behaviour = merge(
      startOf(endpoint, behaviours.get(endpoint), patch, catalogue),
      patch,
    ) as Behaviour;
    const { action, resource, parents = [] } = behaviour;
    if (resource === undefined && action !== 'static' && action !== 'sign-out') {
      problems.push(fault(place, `needs a "resource" for the action "${action}".`));
    }
    for (const it of [behaviour, ...parents])
      expect(it.resource, catalogue.byName.keys(), 'resource', place);
    if (/^(create|update)$/.test(action))
      catalogue.byName.get(resource ?? '')?.addBody(endpoint.body.schema);
    behaviours.set(endpoint, behaviour);
  }
  return problems.length ? corrections.refuse(problems) : { ...inference, behaviours };
}

function correctResource(
  resource: Resource,
  correction: ResourceCorrection,
  expect: Expect,
  problems: ConfigProblem[],
): void {
  const { key, unique, fields, rows } = correction;
  const place = ['resources', resource.name];
  expect(key ?? undefined, resource.fields.keys(), 'field', [...place, 'key']);
  if (unique) resource.unique.clear();
  for (const field of unique ?? []) {
    if (expect(field, resource.fields.keys(), 'field', [...place, 'unique']))
      resource.unique.add(field);
  }
  for (const [field, rule] of Object.entries(fields ?? {})) {
    // A reference may be new, for a relation whose key no answer shows.
    if (rule?.is === 'reference' && !resource.fields.has(field))
      resource.addHidden(field, blankSchema());
    if (!expect(field, resource.fields.keys(), 'field', [...place, 'fields', field])) continue;
    if (rule) resource.rules.set(field, rule);
    else resource.rules.delete(field);
  }
  const seen = new Set<string>();
  (Array.isArray(rows) ? (rows as JsonObject[]) : []).forEach((row, i) => {
    const id = row[resource.key];
    if (id === undefined) return;
    if (seen.has(String(id)) || typeof id === 'object' || id === '') {
      problems.push(
        fault(
          [...place, 'rows', i, resource.key],
          'cannot be a key. Give each row a number or a text of its own, or leave it out.',
        ),
      );
    }
    seen.add(String(id));
  });
}

function checkRule(
  rule: FieldRule,
  resource: Resource,
  { byName }: Catalogue,
  expect: Expect,
  place: Place,
): void {
  if (rule.is === 'reference') expect(rule.to, byName.keys(), 'resource', place);
  if (rule.is === 'alias') expect(stepsOf(rule.of)[0], resource.fields.keys(), 'field', place);
  if (!isDerived(rule)) return;
  const of = 'of' in rule ? rule.of : undefined;
  const holder = byName.get(of ?? resource.name);
  if (!expect(of, byName.keys(), 'resource', place) || !holder) return;
  const references = [...holder.rules].flatMap(([name, { is }]) =>
    is === 'reference' ? name : [],
  );
  const isOfList = rule.is === 'mark' || (rule.is === 'count' && !of);
  expect(
    rule.via,
    isOfList ? holder.fields.keys() : references,
    isOfList ? 'field' : `reference of "${holder.name}"`,
    place,
  );
}

/** A field that was worked out from a reference becomes a plain one when that reference goes. */
function dropOrphans(resource: Resource, { byName }: Catalogue): void {
  for (const [field, rule] of resource.rules) {
    if (!isDerived(rule) || rule.is === 'mark' || (rule.is === 'count' && !rule.of)) continue;
    const holder = byName.get(('of' in rule && rule.of) || resource.name);
    if (holder?.rules.get(rule.via)?.is !== 'reference') resource.rules.delete(field);
  }
}

/** What a correction is laid over: the inferred plan, or a fresh one for another action or resource. */
function startOf(
  endpoint: Endpoint,
  inferred: Behaviour | undefined,
  patch: JsonObject,
  catalogue: Catalogue,
): Partial<Behaviour> {
  const action = (patch['action'] ?? inferred?.action) as Behaviour['action'];
  const name = (patch['resource'] ?? inferred?.resource) as string | undefined;
  if (inferred && action === inferred.action && name === inferred.resource) return inferred;
  const answerAt = pointerTo(endpoint.answer);
  const resource = catalogue.byName.get(name ?? '');
  if (action === 'static' || !resource) return { action, answerAt };
  const base = { action, resource: name, answerAt, bodyAt: pointerTo(endpoint.body) };
  if (action === 'list' || action === 'values')
    return { ...base, ...planList(endpoint, resource, catalogue) };
  const param = endpoint.stops.flatMap(({ params }) => params).at(-1);
  return param && action !== 'create'
    ? { ...base, find: addressOf(resource, param, endpoint) }
    : base;
}

/** JSON Merge Patch. */
function merge(target: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch;
  const fields = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) fields.delete(name);
    else fields.set(name, merge(fields.get(name), value));
  }
  return Object.fromEntries(fields);
}
