import { type OperationDefinitionNode, valueFromASTUntyped } from '@0no-co/graphql.web';
import { ɵisRecord as isRecord } from 'ngx-mock-router';
import { operationsOf } from './operations-of';
import { parseJson } from './parse-json';
import type { PersistedQueries } from './persisted-queries';

export interface Operation {
  /** Empty for an anonymous one. */
  readonly name: string;
  readonly variables: Record<string, unknown>;
  readonly extensions: Record<string, unknown>;
  /** Absent where the client has sent a name and no text. */
  readonly definition?: OperationDefinitionNode;
}

/** Why a server would not run an operation. */
export interface Problem {
  readonly status: number;
  readonly message: string;
  readonly code: string;
}

/** Apollo's clients send the text when they get just this. */
const NOT_FOUND: Problem = {
  status: 200,
  message: 'PersistedQueryNotFound',
  code: 'PERSISTED_QUERY_NOT_FOUND',
};

/** Checks a payload, and picks the operation that it asks for. */
export function readOperation(payload: unknown, persisted?: PersistedQueries): Operation | Problem {
  if (!isRecord(payload))
    return bad('The body is no JSON object with a "query", nor a list of them.');
  const [query, name] = [payload['query'] ?? '', payload['operationName'] ?? ''];
  // A GET and a form carry these two as text.
  const [variables, extensions] = ['variables', 'extensions'].map(
    (field) => parseJson(payload[field] || undefined) ?? {},
  );
  if (typeof query !== 'string') return bad('The "query" is no text. Print the document first.');
  if (typeof name !== 'string') return bad('The "operationName" is no text.');
  if (!isRecord(variables)) return bad('The "variables" are no JSON object.');
  if (!isRecord(extensions)) return bad('The "extensions" are no JSON object.');

  const hash: unknown = Object(extensions['persistedQuery']).sha256Hash;
  const text = typeof hash === 'string' ? (persisted?.exchange(hash, query) ?? query) : query;
  if (!text && name) return { name, variables, extensions };
  if (!text) return hash ? NOT_FOUND : bad('The request has no "query" and no "operationName".');

  const definition = pick(text, name);
  if ('message' in definition) return definition;
  const defaults = (definition.variableDefinitions ?? []).flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
  );
  return {
    name: nameOf(definition),
    variables: { ...Object.fromEntries(defaults), ...variables },
    extensions,
    definition,
  };
}

function pick(text: string, name: string): OperationDefinitionNode | Problem {
  let all: OperationDefinitionNode[];
  try {
    all = operationsOf(text);
  } catch (error) {
    return { ...bad((error as Error).message), code: 'GRAPHQL_PARSE_FAILED' };
  }
  const picked = name ? all.filter((it) => nameOf(it) === name) : all;
  if (picked.length === 1) return picked[0];
  if (!all.length) return bad('The query holds no operation.');
  const names = all.map((it) => nameOf(it) || '(anonymous)').join(', ');
  return picked.length
    ? bad(`The query holds several operations: ${names}. Pick one by a unique "operationName".`)
    : bad(`The query holds no operation named "${name}". It has: ${names}.`);
}

function nameOf({ name }: OperationDefinitionNode): string {
  return name?.value ?? '';
}

function bad(message: string): Problem {
  return { status: 400, message, code: 'BAD_REQUEST' };
}
