import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ApolloLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { Apollo, gql, provideApollo } from 'apollo-angular';
import { HttpLink } from 'apollo-angular/http';
import { createClient } from 'graphql-ws';
import { collection } from 'ngx-mock-router';
import { graphql } from 'ngx-mock-router/graphql';
import { map } from 'rxjs';
import { settle, setUpSockets, useFakeNetwork } from '../../clients/src/testing/set-up-sockets';

useFakeNetwork();

const users = collection('users', [{ __typename: 'User', id: 1, name: 'Ada' }]);
const routes = graphql('graphql', {
  GetUser: (_, context) => ({ user: context.collection(users).findById(1) }),
  UserChanged: (_, context) =>
    context.collection(users).changes.pipe(map(({ row }) => ({ changed: row }))),
});

it("under fake timers, a subscription of graphql-ws updates Apollo's cache", async () => {
  const link = () =>
    ApolloLink.split(
      ({ operationType }) => operationType === 'subscription',
      new GraphQLWsLink(createClient({ url: 'ws://localhost/graphql' })),
      inject(HttpLink).create({ uri: '/graphql' }),
    );
  TestBed.configureTestingModule({
    providers: [provideApollo(() => ({ cache: new InMemoryCache(), link: link() }))],
  });
  const { router } = setUpSockets({ routes, delay: 100 });
  const apollo = TestBed.inject(Apollo);
  const names: unknown[] = [];
  const subscription = apollo
    .watchQuery<{ user: { name: string } }>({ query: gql('query GetUser { user { id name } }') })
    .valueChanges.subscribe(({ data }) => data && names.push(data.user?.name));
  const query = gql('subscription UserChanged { changed { id name } }');
  subscription.add(apollo.subscribe({ query }).subscribe());
  await settle(250);
  router.collection(users).update(1, { name: 'Grace' });
  await settle();
  subscription.unsubscribe();
  await settle();

  expect(names).toEqual(['Ada', 'Grace']);
  expect(router.requests().filter(({ route }) => route === 'GetUser')).toHaveLength(1);
});
