// The page of the clients' browser tests: bare Angular apps that the tests set up and ask.
import '@angular/compiler';
import * as angularHttp from '@angular/common/http';
import * as angular from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { fetchEventSource } from '@microsoft/fetch-event-source';
import axios from 'axios';
import * as library from 'ngx-mock-router';
import { withBrowserClients } from 'ngx-mock-router/clients';
import createClient from 'openapi-fetch';
import * as rxjs from 'rxjs';
import { answer } from './mocks';
import * as observe from './observe';

interface Setup {
  backend?: 'withFetch' | 'withXhr';
  interceptors?: angularHttp.HttpInterceptorFn[];
}

async function start(config: library.MockConfig, { backend, interceptors = [] }: Setup = {}) {
  // XHR is the default until Angular 22, which brings `withXhr()`.
  const feature = Object.entries(angularHttp).find(([key]) => key === backend)?.[1];
  const features = feature ? [(feature as typeof angularHttp.withFetch)()] : [];
  const app = await createApplication({
    providers: [
      'Zone' in window
        ? angular.provideZoneChangeDetection()
        : { provide: angular.NgZone, useClass: angular.ɵNoopNgZone },
      angularHttp.provideHttpClient(angularHttp.withInterceptors(interceptors), ...features),
      library.provideMockRouter({ delay: 0, logResponse: false, ...config }, withBrowserClients()),
    ],
  });
  const { injector } = app;
  return {
    app,
    zone: injector.get(angular.NgZone),
    http: injector.get(angularHttp.HttpClient),
    router: injector.get(library.MockRouter),
  };
}

export const tools = {
  ...library,
  ...observe,
  ...{ start, answer, rxjs, axios, createClient, fetchEventSource },
  isInZone: () => angular.NgZone.isInAngularZone(),
  /** Made as its module loads, before any app has started. */
  earlyClient: createClient<Record<'/user', { get: { responses: object } }>>({ baseUrl: '/api' }),
};

declare global {
  interface Window {
    clients: typeof tools;
  }
}
window.clients = tools;
