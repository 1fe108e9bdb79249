import { Observable } from 'rxjs';
import { unpatched } from '../globals/unpatched';
import { hasFetch } from './has-fetch';
import { headOfResponse } from './head-of-response';
import { headOfXhr } from './head-of-xhr';
import type { Outgoing, Part } from './outgoing';
import { readChunks } from './read-chunks';

/** Asks the real backend, past every patch. */
export function transfer(outgoing: Outgoing): Observable<Part> {
  return hasFetch() ? byFetch(outgoing) : byXhr(outgoing);
}

function byFetch({ url, ...init }: Outgoing): Observable<Part> {
  return new Observable((subscriber) => {
    const aborter = new AbortController();
    unpatched(() => fetch(url, { ...init, signal: aborter.signal })).then(
      (response) => {
        subscriber.next(headOfResponse(response));
        readChunks(response).subscribe(subscriber);
      },
      (error: unknown) => subscriber.error(error),
    );
    return () => aborter.abort();
  });
}

/** For jsdom, which has no `fetch`. The body comes whole. */
function byXhr({ method, url, headers, body, credentials }: Outgoing): Observable<Part> {
  return new Observable((subscriber) => {
    const xhr = new XMLHttpRequest();
    xhr.onerror = () => subscriber.error(new TypeError('Failed to fetch'));
    xhr.onload = () => {
      const bytes = new Uint8Array(xhr.response ?? []);
      subscriber.next({ ...headOfXhr(xhr), redirected: xhr.responseURL !== url });
      if (bytes.length) subscriber.next(bytes);
      subscriber.complete();
    };
    unpatched(() => {
      xhr.open(method, url);
      for (const header of headers) xhr.setRequestHeader(...header);
      xhr.responseType = 'arraybuffer';
      xhr.withCredentials = credentials === 'include';
      xhr.send(body);
    });
    return () => xhr.abort();
  });
}
