import type { ApiResponse, Media, Operation } from '../../read/api-document';
import { isJsonType } from '../../read/is-json-type';
import type { Schema } from '../../read/schema';
import { findPayload, type Payload } from './find-payload';
import { areAlike, fieldsOf, isBlank, isForm, overlap } from './forms';
import { nounOf, ownerOfId, stemOf } from './nouns';
import { readPath, type Stop, type Verb } from './read-path';
import { withAssumedPage } from './with-assumed-page';

/** An operation, with what its path and its bodies are about. */
export interface Endpoint {
  /** `GET /pets/{petId}`. */
  readonly label: string;
  readonly operation: Operation;
  readonly method: string;
  /** What the path says that it does, or else what the method does. */
  readonly verb?: Verb;
  /** The last stop of its path, and those before it that have parameters. */
  readonly stop: Stop;
  readonly outer: readonly Stop[];
  readonly stops: readonly Stop[];
  readonly success?: ApiResponse;
  /** It answers with something that is not JSON. */
  readonly isOpaque: boolean;
  /** Its last parameter names the parent of its rows, and not one of them. */
  readonly isScoped?: boolean;
  readonly answer: Payload;
  readonly body: Payload;
}

const BY_METHOD: Record<string, Verb> = {
  GET: 'read',
  QUERY: 'read',
  PUT: 'update',
  PATCH: 'update',
  DELETE: 'remove',
};

/** @param told The operations whose action the user has set, of which nothing is assumed. */
export function readEndpoints(
  operations: readonly Operation[],
  told: ReadonlySet<Operation>,
): Endpoint[] {
  const methods = new Map<string, Set<string>>();
  for (const { path, method } of operations) {
    const upTo = path.replace(/(\/[^/]*\{[^/]*)*\/*$/, '').replace(/^\/+/, '');
    methods.set(upTo, (methods.get(upTo) ?? new Set()).add(method));
  }
  const isThing = (upTo: string): boolean => {
    const used = methods.get(upTo) ?? new Set();
    const isSearch = used.has('POST') && /search|query|list|all$/i.test(upTo);
    return used.size > 2 || (used.size === 2 && used.has('GET') && !isSearch);
  };
  const endpoints = operations.map((it) => readEndpoint(it, isThing, told.has(it)));
  const places = new Set(endpoints.map(({ stop }) => stop.place));
  const written = new Set(
    endpoints.flatMap(({ verb, stop }) => (verb === 'read' ? [] : stop.place)),
  );
  return endpoints.map((it) => asScopedList(it, places, written) ?? asHolder(it, places) ?? it);
}

/** Beside `cart/items`, a cart with items is no envelope. */
function asHolder(endpoint: Endpoint, places: ReadonlySet<string>): Endpoint | undefined {
  const { stop, answer } = endpoint;
  const items = nounOf(answer.at.at(-1) ?? '').replace(stop.noun, '');
  if (!answer.isList || !places.has(`${stop.place}/${items}`)) return undefined;
  const at = answer.at.slice(0, -1);
  const schema = at.reduce((it, name) => fieldsOf(it).get(name), answerSchemaOf(endpoint));
  return { ...endpoint, answer: { at, isList: false, schema } };
}

/** `GET posts/user/{userId}` lists posts, also where it declares no answer or is their only path. */
function asScopedList(
  endpoint: Endpoint,
  places: ReadonlySet<string>,
  written: ReadonlySet<string>,
): Endpoint | undefined {
  const { method, stop, stops, isOpaque, answer } = endpoint;
  const above = stops.at(-2);
  const isByIt = stop.params.length === 1 && nounOf(ownerOfId(stop.params[0]) ?? '') === stop.noun;
  if (isOpaque || !isByIt || !above || above.params.length) return undefined;
  const isOfAbove = isForm(answer.schema)
    ? stemOf(answer.schema) === above.noun &&
      method === (answer.isList ? 'GET' : 'POST') &&
      (answer.isList || isForm(endpoint.body.schema))
    : method === 'GET' &&
      isBlank(answer.schema) &&
      places.has(above.place) &&
      !written.has(stop.place);
  if (!isOfAbove) return undefined;
  const own = { ...above, params: stop.params };
  return { ...endpoint, stop: own, stops: [...stops.slice(0, -2), own], isScoped: true };
}

export function labelOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}

export function successOf({ responses }: Operation): ApiResponse | undefined {
  return responses.find(({ status }) => status >= 200 && status < 400);
}

/** The body that a request is read by: JSON if it may be, or else a form. */
export function bodyOf({ body }: Operation): Media | undefined {
  const content = body?.content ?? [];
  const json = content.filter(({ type }) => isJsonType(type));
  return json[0] ?? content.find(({ type }) => /form/.test(type));
}

/** The schema that the payload of the answer lies in. */
export function answerSchemaOf({ success, isOpaque }: Endpoint): Schema | undefined {
  return isOpaque ? undefined : success?.content[0]?.schema;
}

export function isJsonPatch({ isList, schema }: Payload): boolean {
  return isList && fieldsOf(schema).has('op') && fieldsOf(schema).has('path');
}

function readEndpoint(
  operation: Operation,
  isThing: (upTo: string) => boolean,
  isTold: boolean,
): Endpoint {
  const { method } = operation;
  const { stops, verb: said } = readPath(operation.path, method, isThing);
  const stop = stops.at(-1) ?? { place: '', name: '', noun: '', params: [] };
  const declared = successOf(operation);
  const success = declared && !isTold ? withAssumedPage(declared, operation) : declared;
  const media = success?.content[0];
  const isOpaque = !!media && !isJsonType(media.type);
  const sent = bodyOf(operation)?.schema;
  const shown = isOpaque ? undefined : media?.schema;
  const wrapped = findPayload(sent, stop.noun, false);
  const isWrapped = isForm(wrapped.schema) && fieldsOf(sent).size === 1;
  const body = isWrapped || !wrapped.at.length ? wrapped : { at: [], isList: false, schema: sent };
  const outer = stops.slice(0, -1).filter(({ params }) => params.length);
  const listed = findPayload(shown, stop.noun, !stop.params.length);
  // A POST that gets rows for something that is no row is a search.
  const isSearch =
    listed.isList &&
    isForm(listed.schema) &&
    success?.status === 200 &&
    !body.isList &&
    isForm(body.schema) &&
    (overlap(body.schema, fieldsOf(listed.schema)) < 1 / 3 ||
      operation.parameters.some((it) => it.in === 'query' && /^page/i.test(it.name)));
  // Django's list views take a new row under any path, even `branches/all`.
  const isAdded =
    said === 'read' &&
    success?.status === 201 &&
    !listed.isList &&
    isForm(listed.schema) &&
    isForm(body.schema) &&
    fieldsOf(body.schema).size > 1 &&
    areAlike(body.schema, listed.schema);
  const posted = isAdded ? 'create' : (said ?? (isSearch ? 'read' : 'create'));
  const verb = method === 'POST' ? posted : BY_METHOD[method];
  const answer = verb === 'read' ? listed : findPayload(shown, stop.noun, false);
  const label = labelOf(operation);
  return { label, operation, method, verb, stop, outer, stops, success, isOpaque, answer, body };
}
