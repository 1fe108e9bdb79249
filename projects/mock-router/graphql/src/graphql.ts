import { type MockRoute, ɵcheck as check, ɵisRecord as isRecord } from 'ngx-mock-router';
import type {
  MockGraphqlHandler,
  MockGraphqlOperation,
  TypedDocument,
} from './contract/mock-graphql-operation';
import { endpointRoutes } from './endpoint/endpoint-routes';
import { operationRoute } from './operations/operation-route';
import { operationsOf } from './requests/operations-of';

type Given = MockGraphqlHandler | MockGraphqlOperation;

/**
 * A route for each operation, which `MockRouter` knows by the operation's name. They answer over
 * HTTP and, with `withBrowserClients()`, over a socket of graphql-ws at the same url.
 *
 * @example
 * graphql('graphql', { GetUser: ({ variables }) => ({ user: { id: variables.id } }) })
 */
export function graphql(url: string, operations: Record<string, Given>): MockRoute[];
/**
 * The route for the operation of a `TypedDocumentNode`, with its variables and data typed.
 *
 * @example
 * graphql('graphql', GetUserDocument, ({ variables }) => ({ user: { id: variables.id } }))
 */
export function graphql<Data, Variables>(
  url: string,
  document: TypedDocument<Data, Variables>,
  operation: NoInference<
    MockGraphqlHandler<Data, Variables> | MockGraphqlOperation<Data, Variables>
  >,
): MockRoute[];
export function graphql(url: string, subject: object, given?: unknown): MockRoute[] {
  check(typeof url === 'string', 'The url of graphql()', url, 'a string such as "graphql"');
  const operations = given === undefined ? subject : { [nameIn(subject)]: given };
  check(
    isRecord(operations) && !Array.isArray(operations['definitions']),
    'The second argument of graphql()',
    subject,
    '{ GetUser: handler }, or a document with a handler as the third',
  );
  const routes = Object.entries(operations).map(([name, operation]) =>
    operationRoute(url, name, operation as Given),
  );
  return [...routes, ...endpointRoutes(url)];
}

/** `NoInfer`, which came after the TypeScript of Angular 17. */
type NoInference<Type> = [Type][Type extends unknown ? 0 : never];

function nameIn(document: unknown): string {
  const isText = typeof document === 'string' || document instanceof String;
  const isNode = isRecord(document) && Array.isArray(document['definitions']);
  check(isText || isNode, 'The document of graphql()', document, 'what gql`…` returns');
  const names = operationsOf(isText ? String(document) : (document as object)).map(
    ({ name }) => name?.value ?? '',
  );
  check(
    names.length === 1 && names[0],
    'The list of operations in the document of graphql()',
    names,
    'a document with one operation, which has a name',
  );
  return names[0];
}
