import { inject } from '@angular/core';
import {
  type MockHandler,
  type MockRequest,
  type MockRoute,
  reply,
  ɵdoorOf as doorOf,
  ɵnote as note,
  ɵRouteRegistry as RouteRegistry,
  ɵwarn as warn,
} from 'ngx-mock-router';
import { socket, type ɵSocketDoor } from 'ngx-mock-router/clients';
import { explainUnknown, operationOf } from '../operations/explain-unknown';
import { answerBatch } from '../parts/answer-batch';
import { PROTOCOL, SocketSession } from '../parts/socket-session';
import { PERSISTED_QUERIES } from '../requests/persisted-queries';
import { type Problem, readOperation } from '../requests/read-operation';
import { readRequest } from '../requests/read-request';

/** Definitions, not state: the route table takes the same object once, however often it is listed. */
const BY_URL = /* @__PURE__ */ new Map<string, readonly MockRoute[]>();

/** The two routes that the operations of a url share. */
export function endpointRoutes(url: string): readonly MockRoute[] {
  const routes = BY_URL.get(url) ?? [httpRoute(url), socketRoute(url)];
  BY_URL.set(url, routes);
  return routes;
}

function httpRoute(url: string): MockRoute {
  const route = {
    name: `GraphQL ${url}`,
    description: 'Splits batches into their operations, and refuses malformed requests',
    url,
    method: 'ANY',
    // Each operation has its own.
    delay: 0,
    when: { ɵconditions: [{ needs: 'a batch, or a malformed request', test: isForEndpoint }] },
    handler: answer,
    ɵexplain: explainUnknown,
  };
  return route as MockRoute;
}

function socketRoute(url: string): MockRoute {
  return socket(
    url,
    (connection, context) => new SocketSession(connection, doorOf(context) as ɵSocketDoor).start(),
    {
      description: 'Carries operations by the protocol of graphql-ws',
      protocols: [PROTOCOL],
      when: { headers: { 'sec-websocket-protocol': new RegExp(PROTOCOL) } },
    },
  );
}

/** A batch that holds nothing for the mocks is a miss, and goes on as it is. */
function isForEndpoint(request: MockRequest): boolean {
  const persisted = inject(PERSISTED_QUERIES);
  const { batch, problem } = readRequest(request, persisted);
  if (!batch) return !!problem;
  const routes = inject(RouteRegistry).byId.values();
  const known = new Set(Array.from(routes, ({ definition }) => operationOf(definition)));
  return batch
    .map((payload) => readOperation(payload, persisted))
    .some((read) => 'message' in read || known.has(read.name));
}

const answer: MockHandler = (request, context) => {
  const { batch, problem } = readRequest(request);
  if (batch) return answerBatch(batch, doorOf(context));
  const { status, message, code } = problem as Problem;
  if (status !== 200) {
    warn(`${request.method} ${request.url.split('?')[0]} is no valid GraphQL request. ${message}`);
    note(context, message);
  }
  const headers = status === 405 ? { Allow: 'POST' } : undefined;
  return reply(status, { errors: [{ message, extensions: { code } }] }, headers);
};
