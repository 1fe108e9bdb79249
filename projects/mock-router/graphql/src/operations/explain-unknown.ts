import { type MockRoute, ɵeditDistance as editDistance, type ɵExplain } from 'ngx-mock-router';
import { type Operation, readOperation } from '../requests/read-operation';
import { readRequest } from '../requests/read-request';

/** The name of the operation that a route answers. */
export function operationOf(route: MockRoute & { ɵoperation?: string }): string | undefined {
  return route.ɵoperation;
}

/** Says why none of the operations at a url has taken a request. */
export const explainUnknown: ɵExplain = (request, atPath) => {
  const { operation, batch } = readRequest(request);
  const name = (operation ?? (batch && (readOperation(batch[0]) as Partial<Operation>)))?.name;
  if (name === undefined) {
    return 'Its routes are GraphQL operations, which take a POST, or a GET with a "query".';
  }
  if (!name) return 'The operation is anonymous. Give it a name, as in "query GetUser { … }".';

  const known = atPath.flatMap(({ route }) => operationOf(route.definition) ?? []);
  if (known.includes(name)) {
    return `The route of the operation "${name}" is off, or has a "when" that failed.`;
  }
  const distances = known.map((other) =>
    editDistance(name.slice(0, 200).toLowerCase(), other.toLowerCase(), 1, (a, b) => +(a !== b)),
  );
  const nearest = known[distances.indexOf(Math.min(...distances))];
  return `The operation "${name}" has no mock.${nearest ? ` The nearest is "${nearest}".` : ''}`;
};
