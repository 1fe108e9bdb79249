import { type Bytes, decodeText, isBlob, withoutMark } from '../encoding/bytes';
import type { LiveBody } from './live-body';

export type WireBody = string | Bytes | Blob;

/** How a request ended, whoever answered it. Status 0 stands for no response. */
export interface Outcome {
  readonly status: number;
  readonly statusText: string;
  /** As a page sees them: lower-case, with repeats joined. */
  readonly headers: Record<string, string>;
  /** Text or binary data. */
  readonly body?: unknown;
  /** In bytes. It exceeds that of `body` where only the start of a stream is kept. */
  readonly size?: number;
}

export type Head = Pick<Wire, 'status' | 'statusText' | 'headers'> & Partial<Pick<Wire, 'cookies'>>;

/** A mock's reply as a server would send it, which any door can deliver. */
export interface Wire extends Outcome {
  /** The Set-Cookie values, which `headers` leaves out. */
  readonly cookies: readonly string[];
  /** It shares nothing mutable with the mock. */
  readonly body: WireBody;
  readonly size: number;
  /** Where there is one, `body` is empty. */
  readonly live?: LiveBody;
}

export function textOf({ body, headers }: Pick<Wire, 'body' | 'headers'>): string {
  if (typeof body === 'string') return withoutMark(body);
  return isBlob(body) ? '' : decodeText(body, headers['content-type'] ?? '');
}
