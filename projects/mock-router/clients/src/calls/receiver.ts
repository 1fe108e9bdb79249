export interface ResponseHead {
  readonly status: number;
  readonly statusText: string;
  /** By lower-case name, with repeats joined. */
  readonly headers: Record<string, string>;
  readonly url: string;
  readonly redirected: boolean;
  readonly type: ResponseType;
}

/** Tells one kind of caller of its answer: `whole`, or `open`, `write` and `end`, or `fail`. */
export interface Receiver {
  /** The request is on its way. It may be told more than once. */
  begin?(): void;
  /** What to tell the caller of its upload, in steps that are spread over the delay. */
  uploadSteps?(delay: number): (() => void)[];
  whole(head: ResponseHead, body: string | Uint8Array<ArrayBuffer>): void;
  open(head: ResponseHead): void;
  /** The chunk is the receiver's to keep, and is not empty. */
  write(chunk: Uint8Array<ArrayBuffer>): void;
  end(): void;
  /** A network error, before the head or after it. */
  fail(isTimeout?: boolean): void;
}
