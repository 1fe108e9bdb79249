import {
  type HttpEvent,
  HttpEventType,
  HttpHeaderResponse,
  HttpHeaders,
  type HttpRequest,
} from '@angular/common/http';
import { textOf, type Wire } from '../replies/wire';

/** Angular 22 can ask for each direction alone. */
type ProgressRequest = HttpRequest<unknown> & {
  reportUploadProgress?: boolean;
  reportDownloadProgress?: boolean;
};

/** `XMLHttpRequest` reports about every 50 ms. */
const INTERVAL = 50;
const MOST_STEPS = 20;

export function wantsProgress(request: ProgressRequest): boolean {
  return (
    request.reportProgress || !!request.reportUploadProgress || !!request.reportDownloadProgress
  );
}

export interface Transfer {
  readonly request: ProgressRequest;
  readonly uploadSize: number;
  readonly wire: Wire;
  readonly url: string;
  readonly delay: number;
}

/** The progress events of a request, to be spread evenly over its delay. */
export function progressEvents({
  request,
  uploadSize,
  wire,
  url,
  delay,
}: Transfer): HttpEvent<unknown>[] {
  const up = request.reportProgress || request.reportUploadProgress ? uploadSize : 0;
  const down = request.reportProgress || request.reportDownloadProgress ? wire.size : 0;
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
  if (!down) return events;

  const { status, statusText } = wire;
  events.push(
    new HttpHeaderResponse({ status, statusText, url, headers: new HttpHeaders(wire.headers) }),
  );
  const text = request.responseType === 'text' && textOf(wire);
  for (const loaded of stepsFor(down)) {
    const partial = text && {
      partialText: text.slice(0, Math.ceil((text.length * loaded) / down)),
    };
    events.push({ type: HttpEventType.DownloadProgress, loaded, total: down, ...partial });
  }
  return events;
}
