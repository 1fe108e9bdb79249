// What the tests use in the page: the library, the real clients, and an app on demand.
import { provideHttpClient, withFetch } from '@angular/common/http';
import {
  inject,
  NgZone,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { ApolloLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import * as signalR from '@microsoft/signalr';
import { Apollo, gql, provideApollo } from 'apollo-angular';
import { HttpBatchLink, HttpLink } from 'apollo-angular/http';
import { createPersistedQueryLink } from 'apollo-angular/persisted-queries';
import { createClient } from 'graphql-ws';
import * as core from 'ngx-mock-router';
import * as clients from 'ngx-mock-router/clients';
import { withDevtools } from 'ngx-mock-router/devtools';
import * as graphql from 'ngx-mock-router/graphql';
import * as rx from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import * as recipe from './signalr-hub';

const hasZone = 'Zone' in window;

const socketUrl = (path: string) => `ws://${location.host}/${path}`;

const LINKS = {
  plain: () => inject(HttpLink).create({ uri: '/graphql' }),
  batch: () => inject(HttpBatchLink).create({ uri: '/graphql' }),
  persisted: () =>
    createPersistedQueryLink({
      sha256: (text) => `${text.length}`,
      useGETForHashedQueries: true,
    }).concat(inject(HttpLink).create({ uri: '/graphql' })),
};

async function start(routes: core.MockRoutes, link: keyof typeof LINKS = 'plain') {
  const config = { routes, delay: 0, logResponse: false } as const;
  // It keeps `WebSocket` now, so it reaches the mocks only on a page with the early polyfill.
  const ws = createClient({
    url: socketUrl('graphql'),
    connectionParams: { token: 't' },
    retryWait: async () => undefined,
  });
  const app = await createApplication({
    providers: [
      hasZone ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
      provideHttpClient(withFetch()),
      core.provideMockRouter(config, clients.withBrowserClients(), withDevtools()),
      provideApollo(() => ({
        cache: new InMemoryCache(),
        link: ApolloLink.split(
          ({ operationType }) => operationType === 'subscription',
          new GraphQLWsLink(ws),
          LINKS[link](),
        ),
      })),
    ],
  });
  const { injector } = app;
  return {
    app,
    ws,
    router: injector.get(core.MockRouter),
    sockets: injector.get(clients.MockSockets),
    apollo: injector.get(Apollo),
    zone: injector.get(NgZone),
  };
}

async function until(condition: () => unknown): Promise<void> {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

const kit = {
  ...core,
  ...clients,
  ...graphql,
  ...recipe,
  rx,
  webSocket,
  signalR,
  gql,
  NgZone,
  start,
  socketUrl,
  until,
};

declare global {
  interface Window {
    kit: typeof kit;
  }
}
window.kit = kit;
