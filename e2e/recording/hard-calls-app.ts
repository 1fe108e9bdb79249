// An app without screens, which sends what a test gives it and tells all that it sees of the answer.
import { HttpClient, HttpErrorResponse, provideHttpClient } from '@angular/common/http';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { type MockRoutes, MockRouter, provideMockRouter } from 'ngx-mock-router';
import { withDevtools } from 'ngx-mock-router/devtools';
import * as files from 'ngx-mock-router/files';
import { catchError, lastValueFrom, of } from 'rxjs';
import type { Call } from './hard-calls';

const HEADERS = ['content-type', 'content-disposition', 'x-total-count', 'link', 'location'];

@Component({ selector: 'app-root', template: '' })
class App {}

const { loadRoutes } = window as { loadRoutes?: (library: typeof files) => MockRoutes };
const { injector } = await bootstrapApplication(App, {
  providers: [
    provideHttpClient(),
    provideMockRouter(
      { prefix: 'api', delay: 0, logResponse: false, routes: loadRoutes?.(files) ?? [] },
      withDevtools(),
    ),
  ],
});

function toFormData(fields: Record<string, string>): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

async function send([method, url, { body, fields, headers, as = 'json' } = {}]: Call) {
  const response = await lastValueFrom(
    injector
      .get(HttpClient)
      .request(method, url.replace('NOW', String(Date.now())), {
        body: fields ? toFormData(fields) : body,
        headers,
        responseType: as,
        observe: 'response',
      })
      .pipe(catchError((error: HttpErrorResponse) => of(error))),
  );
  const content = response instanceof HttpErrorResponse ? response.error : response.body;
  return {
    call: `${method} ${url}`,
    status: response.status,
    headers: HEADERS.map((name) => response.headers.get(name)),
    body:
      content instanceof ArrayBuffer ? [...new Uint8Array(content)] : (content?.text ?? content),
  };
}

/** The requests that no recorded answer fitted. */
const inexact = () =>
  injector
    .get(MockRouter)
    .requests()
    .filter(({ source, notes }) => source !== 'mock' || notes?.length)
    .map(({ url, notes }) => `${url} ${notes ?? ''}`);

declare global {
  interface Window {
    hardCalls: { send: typeof send; inexact: typeof inexact };
  }
}
window.hardCalls = { send, inexact };
