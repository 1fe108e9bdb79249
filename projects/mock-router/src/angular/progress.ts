import {
  type HttpEvent,
  HttpEventType,
  HttpHeaderResponse,
  type HttpRequest,
} from '@angular/common/http';
import type { Wire } from '../replies/wire';
import { headOf, read } from './from-wire';
import type { Ways } from './ways';

/** Angular 22 can ask for each direction alone. */
export type ProgressRequest = HttpRequest<unknown> & {
  reportUploadProgress?: boolean;
  reportDownloadProgress?: boolean;
};

/** `XMLHttpRequest` reports about every 50 ms. */
const INTERVAL = 50;
const MOST_STEPS = 20;

export function wantsDownload(request: ProgressRequest): boolean {
  return request.reportProgress || !!request.reportDownloadProgress;
}

export function wantsUpload(request: ProgressRequest, { isFetch }: Ways): boolean {
  return !isFetch && (request.reportProgress || !!request.reportUploadProgress);
}

/** The progress events of a request with `up` bytes to report, to be spread over its delay. */
export function progressEvents(
  request: ProgressRequest,
  up: number,
  wire: Wire,
  url: string,
  delay: number,
  ways: Ways,
): HttpEvent<unknown>[] {
  const down = wantsDownload(request) ? wire.size : 0;
  const stepsFor = (total: number): number[] => {
    const wanted = Math.floor(delay / INTERVAL / (up && down ? 2 : 1));
    const count = Math.min(total, MOST_STEPS, Math.max(wanted, delay ? 2 : 1));
    return Array.from({ length: count }, (_, i) => Math.round((total * (i + 1)) / count));
  };

  const events: HttpEvent<unknown>[] = stepsFor(up).map((loaded) => ({
    type: HttpEventType.UploadProgress,
    loaded,
    total: up,
  }));
  // XHR tells of the headers with the first bytes of the body, and fetch in any case.
  if (down || (ways.isFetch && wantsDownload(request))) {
    events.push(new HttpHeaderResponse(headOf(wire, url, ways)));
  }
  const text = request.responseType === 'text' && (read(wire, 'text', ways.isFetch) as string);
  for (const loaded of stepsFor(down)) {
    const partial = text && {
      partialText: text.slice(0, Math.ceil((text.length * loaded) / down)),
    };
    events.push({ type: HttpEventType.DownloadProgress, loaded, total: down, ...partial });
  }
  return events;
}
