/** Behind the whole name of a mock. No earlier version took such a name for anything. */
export const META_SUFFIX = '.meta.json';
export const META_VERSION = 1;

/** What a mock's name cannot say. It is in a file beside the mock. */
export interface FileMeta {
  readonly version?: number;
  /** Of the answer. */
  readonly headers?: FileHeaders;
  /** What a request must have. It may have more. */
  readonly when?: FileConditions;
  /** The whole request that this was the answer to. */
  readonly recorded?: RecordedRequest;
  /** What the log says each time that the file answers. */
  readonly remark?: string;
}

export type FileHeaders = Readonly<Record<string, string | string[]>>;

export interface FileConditions {
  readonly query?: FileHeaders;
  readonly headers?: FileHeaders;
  readonly body?: unknown;
}

export interface RecordedRequest {
  /** From its first slash where the host is the app's own, else with the host. */
  readonly url: string;
  /** JSON, the fields of a form, or text. `null` for none, and left out where it is not known. */
  readonly body?: unknown;
  /** Only those that tell it from other recorded requests. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The places in the recording at which the request got this answer, from 1. */
  readonly calls?: readonly number[];
}
