// The page of the core's browser tests: a bare Angular app that the tests set up and ask.
import '@angular/compiler';
import {
  HttpClient,
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  HttpResponseBase,
  provideHttpClient,
} from '@angular/common/http';
import * as angularHttp from '@angular/common/http';
import { NgZone, VERSION, ɵNoopNgZone } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import * as library from 'ngx-mock-router';
import { catchError, lastValueFrom, of, tap, toArray } from 'rxjs';

type Options = NonNullable<Parameters<HttpClient['request']>[2]>;

export type Backend = 'xhr' | 'fetch';

/** Headers that belong to the connection, not to the answer. */
const TRANSPORT = ['connection', 'date', 'keep-alive', 'transfer-encoding'];

async function describeValue(value: unknown): Promise<unknown> {
  if (value instanceof Blob)
    return { blob: value.type, bytes: await describeValue(await value.arrayBuffer()) };
  if (value instanceof ArrayBuffer) return { bytes: [...new Uint8Array(value)] };
  if (value instanceof Event) return { event: value.constructor.name, type: value.type };
  if (value instanceof Error) return { error: value.name, message: value.message };
  const failed = value as { error?: unknown; text?: string } | null;
  if (failed?.error instanceof Error)
    return { error: await describeValue(failed.error), text: failed.text };
  return value;
}

async function describeEvent(
  event: HttpEvent<unknown> | HttpErrorResponse,
): Promise<Record<string, unknown>> {
  if (!(event instanceof HttpResponseBase || 'type' in event))
    return { thrown: await describeValue(event) };
  const isError = event instanceof HttpErrorResponse;
  const type = isError ? 'Error' : HttpEventType[event.type];
  if (!(event instanceof HttpResponseBase)) return { ...event, type };
  const { headers, ...fields } = event as HttpErrorResponse & { body?: unknown };
  return {
    ...fields,
    type,
    headers: headers
      .keys()
      .filter((name) => !TRANSPORT.includes(name))
      .map((name) => [name, headers.getAll(name)]),
    [isError ? 'error' : 'body']: await describeValue(isError ? fields.error : fields.body),
  };
}

/** XHR is the default until Angular 22, which brings `withXhr()`. */
function featuresFor(backend: Backend) {
  const name = backend === 'fetch' ? 'withFetch' : 'withXhr';
  const feature = Object.entries(angularHttp).find(([key]) => key === name)?.[1];
  return feature ? [(feature as typeof angularHttp.withFetch)()] : [];
}

async function start(config: library.MockConfig, backend: Backend = 'xhr') {
  const { injector } = await createApplication({
    providers: [
      // Older majors want zone.js by default.
      +VERSION.major < 21 ? { provide: NgZone, useClass: ɵNoopNgZone } : [],
      provideHttpClient(...featuresFor(backend)),
      library.provideMockRouter({ delay: 0, logResponse: false, ...config }),
    ],
  });
  const http = injector.get(HttpClient);

  /** Everything that the app can see of one request, as plain data. */
  const events = async (
    method: string,
    url: string,
    options: Options = {},
    see?: (event: HttpEvent<unknown>) => void,
  ) => {
    const events$ = http.request(method, url, { ...options, observe: 'events' });
    const all = await lastValueFrom(
      events$.pipe(
        tap(see),
        catchError((error) => of(error)),
        toArray(),
      ),
    );
    return Promise.all(all.map(describeEvent));
  };
  const answer = async (...request: Parameters<typeof events>) => (await events(...request)).at(-1);
  return { http, events, answer, router: injector.get(library.MockRouter) };
}

declare global {
  interface Window {
    core: typeof library & { start: typeof start; major: number };
  }
}
window.core = { ...library, start, major: +VERSION.major };
