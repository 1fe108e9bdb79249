import { Observable } from 'rxjs';
import { TAG, warn } from '../contract/mock-error';
import { joinBytes, textReader } from '../encoding/bytes';
import type { Exchange } from '../pipeline/exchange';
import type { Wire } from '../replies/wire';
import { MOST_KEPT } from '../state/kept-body';

/** Takes a streamed body through the door, chunk by chunk. None of the chunks is empty. */
export function sendStream(source: Observable<Uint8Array>, exchange: Exchange, wire: Wire): void {
  const { door, place } = exchange;
  const chunks = logged(source, exchange, wire);
  if (door.pipe) door.pipe(wire, chunks, place);
  else gather(chunks, exchange, wire);
}

/** The log sees each chunk before the door does. A source that fails cuts the connection. */
function logged(
  source: Observable<Uint8Array>,
  exchange: Exchange,
  wire: Wire,
): Observable<Uint8Array> {
  const start: Uint8Array[] = [];
  const { status, statusText, headers } = wire;
  const soFar = {
    status,
    statusText,
    headers,
    size: 0,
    get body(): Uint8Array {
      return joinBytes(start);
    },
  };
  exchange.receive(soFar);
  return new Observable((door) =>
    source.subscribe({
      next: (chunk) => {
        if (soFar.size < MOST_KEPT) start.push(chunk.slice(0, MOST_KEPT - soFar.size));
        soFar.size += chunk.length;
        exchange.receive(soFar);
        door.next(chunk);
      },
      error: (error: unknown) => {
        if (isMistake(error))
          console.error('%s', `${TAG} The stream of ${exchange.place.href} failed:`, error);
        exchange.remark(`The stream failed: ${(error as Error)?.message ?? error}`);
        exchange.drop({ url: exchange.original.url });
      },
      complete: () => {
        exchange.end(soFar);
        door.complete();
      },
    }),
  );
}

/** Any other error is how a mock cuts the connection on purpose. */
function isMistake(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return /^(Type|Reference|Range|Syntax)Error$/.test(`${name}`) || `${message}`.startsWith(TAG);
}

/** For a caller that hears of the progress, and gets the body as a whole in the end. */
function gather(chunks: Observable<Uint8Array>, exchange: Exchange, wire: Wire): void {
  const { door, place, lifetime, original } = exchange;
  const parts: Uint8Array[] = [];
  const textSoFar =
    original.responseType === 'text' ? textReader(wire.headers['content-type'] ?? '') : undefined;
  const finish = (): void => door.deliver({ ...wire, body: joinBytes(parts) }, place);
  let loaded = 0;
  if (door.patience) {
    const timer = setTimeout(() => {
      warn(`The stream of ${place.href} is ended early, so that the server can render.`);
      finish();
    }, door.patience);
    lifetime.add(() => clearTimeout(timer));
  }
  lifetime.add(
    chunks.subscribe({
      next: (chunk) => {
        parts.push(chunk);
        door.grow?.(wire, place, (loaded += chunk.length), textSoFar?.(chunk));
      },
      complete: finish,
    }),
  );
}
