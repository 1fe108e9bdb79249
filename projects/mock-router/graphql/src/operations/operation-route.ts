import { inject } from '@angular/core';
import { type MockRequest, type MockRoute, ɵcheck as check } from 'ngx-mock-router';
import type {
  MockGraphqlHandler,
  MockGraphqlOperation,
  MockGraphqlRequest,
} from '../contract/mock-graphql-operation';
import { PERSISTED_QUERIES } from '../requests/persisted-queries';
import { readRequest } from '../requests/read-request';
import { answerOperation } from './answer-operation';
import { explainUnknown } from './explain-unknown';
import { graphqlError } from './graphql-error';

/** GraphQL's usual way to fail, which the variants that every route has cannot show. */
const ERRORS = {
  description: 'Status 200, with errors and no data',
  handler: (): unknown =>
    graphqlError({
      message: 'Internal Server Error',
      extensions: { code: 'INTERNAL_SERVER_ERROR' },
    }),
};

export function operationRoute(
  url: string,
  operation: string,
  given: MockGraphqlHandler | MockGraphqlOperation,
): MockRoute {
  const use = 'its name alone, such as "GetUser"';
  check(/^[_A-Za-z]\w*$/.test(operation), 'An operation of graphql()', operation, use);
  const { handler, variants, when, ...rest } =
    typeof given === 'object' && given ? given : ({ handler: given } as MockGraphqlOperation);
  const answers = Object.entries({ ...variants, errors: variants?.['errors'] ?? ERRORS }).map(
    ([name, variant]) => [
      name,
      typeof variant === 'function'
        ? answerOperation(variant)
        : { ...variant, handler: answerOperation(variant?.handler) },
    ],
  );
  const route = {
    name: operation,
    ...rest,
    url,
    method: 'ANY',
    when: whenAsked(operation, when),
    handler: answerOperation(handler),
    variants: Object.fromEntries(answers),
    ɵoperation: operation,
    ɵexplain: explainUnknown,
  };
  return route as MockRoute;
}

function whenAsked(operation: string, when: MockGraphqlOperation['when']): unknown {
  const test = (request: MockRequest): boolean =>
    readRequest(request, inject(PERSISTED_QUERIES)).operation?.name === operation;
  if (typeof when !== 'function') {
    return { ...when, ɵconditions: [{ needs: `the operation "${operation}"`, test }] };
  }
  const both = (request: MockGraphqlRequest): boolean => test(request) && when(request);
  both.toString = () => String(when);
  return both;
}
