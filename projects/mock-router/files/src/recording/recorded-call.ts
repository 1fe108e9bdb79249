import type { Pairs } from '../credentials/without-secrets';

/** A request and the answer that the app got, whoever recorded them. */
export interface RecordedCall {
  readonly method: string;
  /** Absolute. */
  readonly url: string;
  readonly requestHeaders: Pairs;
  /** JSON, the fields of a form, or text. `null` for none, and left out where it is not known. */
  readonly requestBody?: unknown;
  readonly status: number;
  readonly headers: Pairs;
  /** A string where it is text. */
  readonly body: string | Uint8Array;
}

/** @param name In lower case. */
export function headerIn(headers: Pairs, name: string): string | undefined {
  return headers.find(([key]) => key.toLowerCase() === name)?.[1];
}
