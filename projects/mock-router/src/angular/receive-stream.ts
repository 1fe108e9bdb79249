import { type HttpEvent, HttpEventType, HttpHeaderResponse } from '@angular/common/http';
import type { Subscriber } from 'rxjs';
import { warn } from '../contract/mock-error';
import { joinBytes, textReader } from '../encoding/bytes';
import type { Wire } from '../replies/wire';
import { headOf } from './from-wire';
import { type ProgressRequest, wantsDownload } from './progress';
import type { Ways } from './ways';

/** A server render waits for every open request, so an endless stream would never let it end. */
const LONGEST_ON_SERVER = 3000;

/** Reports the chunks of a streamed body as they come, and hands `end` the whole. */
export function receiveStream(
  request: ProgressRequest,
  wire: Wire,
  url: string,
  ways: Ways,
  app: Subscriber<HttpEvent<unknown>>,
  end: (body: Wire['body']) => void,
): void {
  const parts: Uint8Array[] = [];
  const textSoFar =
    request.responseType === 'text' && textReader(wire.headers['content-type'] ?? '');
  const finish = (): void => end(joinBytes(parts));
  let loaded = 0;
  if (ways.isServer) {
    const timer = setTimeout(() => {
      warn(`The stream of ${url} is ended early, so that the server can render.`);
      finish();
    }, LONGEST_ON_SERVER);
    app.add(() => clearTimeout(timer));
  }
  app.add(
    wire.chunks?.subscribe({
      next: (chunk) => {
        parts.push(chunk);
        if (!wantsDownload(request)) return;
        if (!loaded && !ways.isFetch) app.next(new HttpHeaderResponse(headOf(wire, url, ways)));
        loaded += chunk.length;
        const partial = textSoFar && { partialText: textSoFar(chunk) };
        app.next({ type: HttpEventType.DownloadProgress, loaded, ...partial });
      },
      complete: finish,
    }),
  );
}
