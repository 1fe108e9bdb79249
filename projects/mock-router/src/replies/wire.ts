import type { Observable } from 'rxjs';
import { decodeText, isBlob, withoutMark } from '../encoding/bytes';

export type WireBody = string | Uint8Array<ArrayBuffer> | Blob;

/** How a request ended, whoever answered it. Status 0 stands for no response. */
export interface Outcome {
  readonly status: number;
  readonly statusText: string;
  /** As a page sees them: lower-case, with repeats joined. */
  readonly headers: Record<string, string>;
  /** Text or binary data. */
  readonly body?: unknown;
}

/** A mock's reply as a server would send it, which any door can deliver. */
export interface Wire extends Outcome {
  /** The Set-Cookie values, which `headers` leaves out. */
  readonly cookies: readonly string[];
  /** It shares nothing mutable with the mock. */
  readonly body: WireBody;
  readonly size: number;
  /** The body of a stream, whose `body` is empty. Subscribe once. */
  readonly chunks?: Observable<Uint8Array>;
}

export function textOf({ body, headers }: Pick<Wire, 'body' | 'headers'>): string {
  if (typeof body === 'string') return withoutMark(body);
  return isBlob(body) ? '' : decodeText(body, headers['content-type'] ?? '');
}
