import { isMethod } from '../../../files/src/names/methods';
import type { ApiData, OperationData } from '../../../openapi/src/plan/api-data';
import type { OperationPlan } from '../../../openapi/src/plan/operation-plan';
import type { Plan } from '../../../openapi/src/plan/plan';
import type { ResourcePlan } from '../../../openapi/src/plan/resource-plan';
import { applyCorrections } from '../corrections/apply-corrections';
import type { Corrections } from '../corrections/corrections';
import { type Endpoint, labelOf } from '../infer/endpoints/endpoint';
import { infer } from '../infer/infer';
import type { Behaviour } from '../infer/operations/behaviour';
import type { Resource } from '../infer/resources/resource';
import type { ApiDocument, Omission, Operation } from '../read/api-document';
import type { Schema } from '../read/schema';
import { createValues } from '../values/create-values';
import { choosePassword } from './choose-password';
import { paramName, prefixSegments, routeUrl } from './urls/route-url';
import { fillResources } from './rows/fill-resources';
import { rowLimits } from './rows/row-limits';
import { requestShapes } from './samples/request-shapes';
import { responseSamples } from './samples/response-samples';
import { SamplePool } from './samples/sample-pool';
import { ShapeWriter } from './samples/shape-writer';

export interface BackendOptions {
  /** Starts the names of the collections. */
  readonly name?: string;
  /** The app's prefix, which the routes then leave out. */
  readonly prefix?: string;
  /** For each resource. Default: 25. */
  readonly rows?: number;
  readonly seed?: number;
  /** A request that breaks the document gets a warning and an answer. */
  readonly lenient?: boolean;
}

export interface Backend {
  /** These two are all that `ngx-mock-router/openapi` needs, and both are plain JSON. */
  readonly plan: Plan;
  readonly data: ApiData;
  readonly endpoints: readonly Endpoint[];
  /** Of the stored rows, by resource. */
  readonly schemas: ReadonlyMap<string, Schema>;
  readonly skipped: readonly Omission[];
}

const LONGEST_SUMMARY = 120;

/** The backend that a document describes. It touches no file. */
export function planBackend(
  document: ApiDocument,
  { name, prefix, rows = 25, seed = 1, lenient }: BackendOptions = {},
  corrections?: Corrections,
): Backend {
  const start = prefixSegments(prefix);
  const urls = new Map<Operation, string>();
  const skipped = [...document.skipped];
  for (const operation of document.operations) {
    const url = routeUrl(operation, start);
    const reason = url === undefined ? 'it is not under --prefix' : 'no route can have its method';
    if (url !== undefined && isMethod(operation.method)) urls.set(operation, url);
    else skipped.push({ what: labelOf(operation), reason });
  }
  const operations = [...urls.keys()];

  const own = Object.entries(corrections?.resources ?? {});
  const hasAction = (name = ''): boolean => !!corrections?.operations?.[name]?.['action'];
  const inferred = infer(
    { ...document, operations },
    new Map(own.flatMap(([name, { key }]) => (key ? [[name, key]] : []))),
    new Set(operations.filter((it) => hasAction(it.id) || hasAction(labelOf(it)))),
  );
  const inference = corrections ? applyCorrections(inferred, corrections) : inferred;
  const { catalogue, endpoints, behaviours, signIn } = inference;

  const values = createValues({ seed });
  const password = corrections?.password ?? choosePassword(inference, values);
  const given = new Map(own.flatMap(([name, it]) => (it.rows == null ? [] : [[name, it.rows]])));
  const { resources, schemas, link } = fillResources(inference, values, {
    count: rows,
    seed,
    password,
    given,
  });

  const shapes = new ShapeWriter(values);
  const pool = new SamplePool(values, shapes);
  const plans: Record<string, OperationPlan> = {};
  const declared: Record<string, OperationData> = {};
  for (const endpoint of endpoints) {
    const { label, operation } = endpoint;
    const behaviour = behaviours.get(endpoint) ?? { action: 'static' };
    const resource = catalogue.byName.get(behaviour.resource ?? '');
    const { variants, ...responses } = responseSamples(endpoint, behaviour, resource, {
      values,
      pool,
      link,
    });
    declared[label] = {
      ...requestShapes(endpoint, behaviour, resource, shapes),
      ...responses,
      variants: Object.fromEntries(variants),
    };
    plans[label] = operationPlan(endpoint, behaviour, urls.get(operation) ?? '', [
      ...variants.keys(),
    ]);
  }

  const plan: Plan = {
    version: 1,
    name,
    lenient: lenient || undefined,
    signIn: signIn && { ...signIn, password },
    resources: Object.fromEntries(catalogue.all.map((it) => [it.name, resourcePlan(it)])),
    operations: plans,
  };
  for (const resource of catalogue.all) {
    const limits = rowLimits(resource, (schema) => shapes.of(schema, 'response'));
    resources[resource.name] = { ...resources[resource.name], limits };
  }
  const data = { resources, operations: declared, samples: pool.samples, shapes: shapes.all() };
  return { plan: asJson(plan), data: asJson(data), endpoints, schemas, skipped };
}

function resourcePlan(resource: Resource): ResourcePlan {
  const { key, isSingle, isKeyMissing, unique, rules, forms } = resource;
  const isOpen = forms.every(({ additional }) => additional === undefined);
  const isLinked = [...rules.values()].some(({ is }) => is === 'url');
  return {
    key,
    showsKey: (isKeyMissing && isOpen && !isLinked) || undefined,
    single: isSingle || undefined,
    unique: unique.size ? [...unique] : undefined,
    fields: rules.size ? Object.fromEntries(rules) : undefined,
  };
}

function operationPlan(
  { operation }: Endpoint,
  behaviour: Behaviour,
  url: string,
  variants: string[],
): OperationPlan {
  const { id, summary, security } = operation;
  const { action, resource, find, parents } = behaviour;
  const inRoute = <Find extends Behaviour['find']>(it: Find): Find =>
    typeof it === 'object' && !it.in ? { ...it, param: paramName(it.param) } : it;
  const isForUser = find === 'user' || !!parents?.some((parent) => parent.find === 'user');
  const isOpen = !security.length || security.some((schemes) => !schemes.length);
  const isWayIn =
    action === 'sign-in' ||
    action === 'refresh' ||
    (action === 'create' && !!behaviour.credentials && !security.length);
  return {
    ...{
      url,
      id,
      summary: summary?.replace(/\s+/g, ' ').trim().slice(0, LONGEST_SUMMARY) || undefined,
      action,
      resource,
    },
    ...behaviour,
    find: inRoute(find),
    parents: parents?.length
      ? parents.map((parent) => ({ ...parent, find: inRoute(parent.find) }))
      : undefined,
    secured: behaviour.secured ?? ((!isWayIn && (isForUser || !isOpen)) || undefined),
    variants,
  };
}

/** Drops what is `undefined`, which the validator would take for a keyword. */
function asJson<Value>(value: Value): Value {
  return JSON.parse(
    JSON.stringify(value, (_, item: unknown) =>
      typeof item === 'bigint' ? { $digits: String(item) } : item,
    ),
  );
}
