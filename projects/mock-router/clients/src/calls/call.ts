/** What a page sends, in a form that can be sent again. */
export type SentBody = string | ArrayBuffer | Blob | FormData | null;

/** One request of `fetch`, `XMLHttpRequest` or `EventSource`. */
export interface Call {
  readonly method: string;
  /** As the app wrote it. */
  readonly url: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: SentBody;
  readonly credentials: RequestCredentials;
  /** Default: `'follow'`. */
  readonly redirect?: RequestRedirect;
  /** How many redirects have led here. */
  readonly hops?: number;
  /** In milliseconds. */
  readonly timeout?: number;
  /** Whether the caller will parse the answer as JSON, whatever its type. */
  readonly parsesJson?: boolean;
}
