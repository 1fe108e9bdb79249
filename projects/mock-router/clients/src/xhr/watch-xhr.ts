import type { ɵRealAnswer as RealAnswer } from 'ngx-mock-router';
import { Observable } from 'rxjs';
import { headOfXhr } from '../upstream/head-of-xhr';
import { noAnswer } from '../upstream/no-answer';

const EVENTS = ['readystatechange', 'error', 'timeout'];

/** Lets the browser send the request, and tells the log how it ended. */
export function watchXhr(xhr: XMLHttpRequest, send: () => void): Observable<RealAnswer> {
  return new Observable((pipeline) => {
    const listener = ({ type }: Event): void => {
      if (type !== 'readystatechange') return pipeline.next(noAnswer(type === 'timeout'));
      if (xhr.readyState !== xhr.DONE || !xhr.status) return;
      pipeline.next({ ...headOfXhr(xhr), body: bodyOf(xhr), deliver: () => undefined });
    };
    for (const type of EVENTS) xhr.addEventListener(type, listener);
    send();
    return () => EVENTS.forEach((type) => xhr.removeEventListener(type, listener));
  });
}

/** As text or binary data, which the app's later changes to its objects cannot reach. */
function bodyOf({ response, responseType }: XMLHttpRequest): unknown {
  if (response === null) return null;
  if (responseType === 'json') return JSON.stringify(response);
  if (responseType === 'document') return new XMLSerializer().serializeToString(response);
  return responseType === 'arraybuffer' ? new Uint8Array(response) : response;
}
