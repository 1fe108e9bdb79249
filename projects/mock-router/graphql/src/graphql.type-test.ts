// `npm run typecheck` runs these tests; nothing calls them.
import type { TypedDocumentNode } from '@apollo/client';
import type { MockRoute } from 'ngx-mock-router';
import { of } from 'rxjs';
import { expectType } from '../../src/testing/expect-type';
import { graphql, graphqlError } from './public-api';

interface Data {
  users: { id: string; email?: string | null }[];
}
declare const GetUsers: TypedDocumentNode<Data, { team: string }>;
declare const frozen: readonly Readonly<{ id: string }>[];

export function takesTypesFromTheDocument(): MockRoute[][] {
  return [
    graphql('graphql', GetUsers, ({ variables }) => {
      expectType(variables).is<{ team: string }>();
      return { users: frozen };
    }),
    graphql('graphql', GetUsers, {
      handler: async ({ variables }) => ({ users: [{ id: variables.team }] }),
      delay: ({ variables }) => variables.team.length,
      variants: { live: () => of({ users: [] }), denied: { handler: () => graphqlError('No') } },
    }),
    // @ts-expect-error -- an id is text
    graphql('graphql', GetUsers, () => ({ users: [{ id: 1 }] })),
    graphql('graphql', GetUsers, {
      handler: () => ({ users: [] }),
      // @ts-expect-error -- a field is missing
      variants: { none: () => ({}) },
    }),
  ];
}

export function takesAnythingByName(): MockRoute[] {
  return graphql('graphql', {
    GetUser: ({ variables }) => ({ user: { id: variables.id } }),
    SignOut: { handler: () => undefined, variants: { slow: { handler: () => null, delay: 900 } } },
  });
}
