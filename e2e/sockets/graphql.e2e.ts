import { expect } from '@playwright/test';
import { test, visit } from './sockets-test';

test("apollo-angular's links and cache run on the operations", async ({ page }) => {
  await visit(page);
  for (const [link, methods] of [
    ['plain', ['POST']],
    ['batch', ['POST']],
    ['persisted', ['GET', 'POST']],
  ] as const) {
    const result = await page.evaluate(async (link) => {
      const { start, graphql, graphqlError, gql, rx, until } = window.kit;
      const GetUser = gql`
        query GetUser($id: ID!) {
          user(id: $id) {
            ...Fields
          }
        }
        fragment Fields on User {
          id
          name
        }
      `;
      const Rename = gql`
        mutation Rename($name: String!) {
          rename(name: $name) {
            id
            name
          }
        }
      `;
      const user = (id: string, name: string | null) => ({ __typename: 'User', id, name });
      const { app, apollo, router } = await start(
        graphql('graphql', {
          GetUser: {
            handler: ({ variables }) => ({ user: user(variables.id, 'Ada') }),
            variants: { partial: () => graphqlError('No name', { user: user('2', null) }) },
          },
          Rename: ({ variables }) => ({ rename: user('1', variables.name) }),
        }),
        link,
      );
      const names: unknown[] = [];
      const watched = apollo.watchQuery<{ user: { name: string } }>({
        query: GetUser,
        variables: { id: '1' },
      });
      watched.valueChanges.subscribe(({ data }) => data && names.push(data.user?.name));
      const real = await rx.firstValueFrom(
        apollo.query({
          query: gql`
            query Unmocked {
              real
            }
          `,
        }),
      );
      await until(() => names.length);
      await rx.firstValueFrom(apollo.mutate({ mutation: Rename, variables: { name: 'Grace' } }));
      await until(() => names.length > 1);
      const ask = (variant: string) => {
        router.select('GetUser', variant);
        const options = {
          variables: { id: '2' },
          errorPolicy: 'all',
          fetchPolicy: 'no-cache',
        } as const;
        return rx.firstValueFrom(apollo.query({ query: GetUser, ...options }));
      };
      const partial = await ask('partial');
      const offline = await ask('offline');
      const log = router.requests();
      router.reset();
      app.destroy();
      return {
        names,
        real: real.data,
        partial: [partial.data, partial.error?.message],
        isOffline: !!offline.error && !offline.data,
        methods: [...new Set(log.map(({ method }) => method))].sort(),
        isBatched: log.some(({ route }) => route === 'GraphQL graphql'),
        misses: log.filter(({ source }) => source === 'real').length,
      };
    }, link);
    expect(result, link).toEqual({
      names: ['Ada', 'Grace'],
      real: { real: 'yes' },
      partial: [{ user: { __typename: 'User', id: '2', name: null } }, 'No name'],
      isOffline: true,
      methods,
      isBatched: link === 'batch',
      misses: 1,
    });
  }
});

test('graphql-ws gets mocked and real subscriptions over one socket, and reconnects', async ({
  page,
}) => {
  await visit(page, '?early');
  const result = await page.evaluate(async () => {
    const { start, graphql, collection, gql, rx, until } = window.kit;
    const todos = collection<{ id: number; text: string }>('todos', []);
    const { apollo, router, sockets, ws } = await start(
      graphql('graphql', {
        TodoAdded: (_, context) =>
          context
            .collection(todos)
            .changes.pipe(rx.map(({ row }) => ({ todoAdded: { __typename: 'Todo', ...row } }))),
      }),
    );
    const mocked: unknown[] = [];
    const subscription = apollo
      .subscribe<{ todoAdded: { text: string } }>({
        query: gql`
          subscription TodoAdded {
            todoAdded {
              id
              text
            }
          }
        `,
      })
      .subscribe(({ data }) => mocked.push(data?.todoAdded.text));
    const add = async (text: string, count: number) => {
      await until(
        () =>
          router.requests().filter((it) => it.route === 'TodoAdded' && it.status).length === count,
      );
      router.collection(todos).insert({ text });
      await until(() => mocked.length === count);
    };
    await add('before', 1);
    const real: unknown[] = [];
    for await (const { data } of ws.iterate({ query: 'subscription Real { real }' }))
      real.push(data?.['real']);
    sockets.connections('WS graphql')[0].close(1006);
    await add('after', 2);
    subscription.unsubscribe();
    await until(() => !sockets.connections('WS graphql').length);
    return {
      mocked,
      real,
      log: router.requests().map(({ source, route }) => `${source} ${route}`),
    };
  });
  expect(result).toEqual({
    mocked: ['before', 'after'],
    real: ['first for t', 'last'],
    log: ['mock WS graphql', 'mock TodoAdded', 'real null', 'mock WS graphql', 'mock TodoAdded'],
  });
});
