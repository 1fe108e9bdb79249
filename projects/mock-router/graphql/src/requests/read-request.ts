import type { MockRequest } from 'ngx-mock-router';
import { CONNECTION_PARAMS } from '../contract/connection-params';
import type { PersistedQueries } from './persisted-queries';
import { type Operation, type Problem, readOperation } from './read-operation';
import { readPayload } from './read-payload';

/** What a request asks for. With none of these, it is no GraphQL request. */
export interface Reading {
  readonly operation?: Operation;
  readonly problem?: Problem;
  /** The payloads of a batch. */
  readonly batch?: readonly unknown[];
}

const MUTATION_BY_GET: Problem = {
  status: 405,
  message: 'A mutation cannot be sent with GET. Use POST.',
  code: 'BAD_REQUEST',
};

/**
 * Reads a request once, for all the routes that ask. From then on the request has the fields of a
 * `MockGraphqlRequest`, also for a `when`, a `delay` and the middleware.
 */
export function readRequest(
  request: MockRequest & { ɵreading?: Reading },
  persisted?: PersistedQueries,
): Reading {
  return (request.ɵreading ??= read(request, persisted));
}

function read(request: MockRequest, persisted?: PersistedQueries): Reading {
  const payload = readPayload(request);
  if (payload === undefined) return {};
  if (Array.isArray(payload) && payload.length) return { batch: payload };
  const operation = readOperation(payload, persisted);
  if ('message' in operation) return { problem: operation };
  const { name: operationName, variables, extensions, definition } = operation;
  const isMutation = (definition?.operation as string) === 'mutation';
  if (isMutation && request.method === 'GET') return { problem: MUTATION_BY_GET };
  // get() would write its default into the app's own context.
  const { context } = request;
  const connectionParams = context.has(CONNECTION_PARAMS)
    ? context.get(CONNECTION_PARAMS)
    : undefined;
  Object.assign(request, { operationName, variables, extensions, connectionParams });
  return { operation };
}
