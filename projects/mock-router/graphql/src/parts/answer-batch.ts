import type { HttpHandler } from '@angular/common/http';
import { inject } from '@angular/core';
import {
  networkError,
  ɵaskBackend as askBackend,
  type ɵDoor as Door,
  ɵPipeline as Pipeline,
  ɵplainHeaders as plainHeaders,
} from 'ngx-mock-router';
import { forkJoin, map, Observable, of, throwError } from 'rxjs';
import { toMessage } from '../operations/to-message';
import { type PassOn, runPart } from './run-part';

/** The results of a batch, in its order, once the slowest is there. */
export function answerBatch(payloads: readonly unknown[], door: Door): Observable<unknown[]> {
  const pipeline = inject(Pipeline);
  const headers = door.request.headers
    .delete('content-length')
    .set('content-type', 'application/json');
  const results = payloads.map((payload) => {
    // Angular sends a string as it is, and a lone number is no operation either way.
    const body = typeof payload === 'object' ? payload : null;
    const request = door.request.clone({
      body,
      headers,
      responseType: 'json',
      reportProgress: false,
    });
    return runPart(pipeline, door, request, sendAlone(door.backend)).pipe(
      map(({ type, payload }) => (type === 'next' ? payload : { errors: payload })),
    );
  });
  return forkJoin(results);
}

function sendAlone(backend: HttpHandler): PassOn {
  return (request) =>
    new Observable((pipeline) => {
      askBackend(backend, { request }, pipeline).then(
        ({ status, statusText, headers, body }) =>
          pipeline.next({
            status,
            statusText,
            headers: plainHeaders(headers),
            body: JSON.stringify(body),
            messages: of(toMessage(status, statusText, body)),
          }),
        () => {
          const messages = throwError(networkError);
          pipeline.next({ status: 0, statusText: 'Unknown Error', headers: {}, messages });
        },
      );
    });
}
