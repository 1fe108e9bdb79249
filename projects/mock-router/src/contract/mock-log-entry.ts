/** One request, as the app sent it and as it was answered. */
export interface MockLogEntry {
  /** Counts up from 1. */
  readonly id: number;
  readonly method: string;
  /** As the app wrote it, with its parameters. */
  readonly url: string;
  readonly absoluteUrl: string;
  readonly source: 'mock' | 'real';
  readonly state: 'pending' | 'done' | 'cancelled';
  /** 0 for a network error; `null` while pending and when cancelled, unless a stream has begun. */
  readonly status: number | null;
  readonly statusText: string;
  /** The name of the matched route, else its method and url; `null` for a miss. */
  readonly route: string | null;
  /** The `id` of that route in `MockRouter.routes()`. */
  readonly routeId: string | null;
  readonly variant: string | null;
  /** As `Date.now()` gives it. */
  readonly startedAt: number;
  /** Milliseconds; `null` while pending. */
  readonly duration: number | null;
  /** By lower-case name. */
  readonly requestHeaders: Readonly<Record<string, string>>;
  /** Parsed JSON, text, a `Blob` for binary data, `FormData`, or `null`. */
  readonly requestBody: unknown;
  /** In bytes. For `FormData`, an estimate. */
  readonly requestSize: number;
  readonly responseType: 'json' | 'text' | 'blob' | 'arraybuffer';
  readonly responseHeaders: Readonly<Record<string, string>>;
  /** Parsed JSON, text, a `Blob` for binary data, or `null`. */
  readonly responseBody: unknown;
  readonly responseSize: number;
  /** Which bodies were too large, or too old, to keep. Of text and JSON the start is kept, as text. */
  readonly truncated: { readonly request: boolean; readonly response: boolean };
  /** Why no route answered. */
  readonly explanation?: string;
  /** What the mock has to say of its answer, such as a field that breaks the contract. */
  readonly notes?: readonly string[];
  /** Why the mock answered a request that the reality ratio sent to the real backend. */
  readonly fallback?: string;
  /** The middleware that answered before routing. */
  readonly middleware?: string;
  /** Whether the mock called `context.forward()`. */
  readonly forwarded?: boolean;
  /** The URL that the proxy sent it to. */
  readonly proxiedTo?: string;
}
