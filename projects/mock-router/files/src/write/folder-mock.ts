import type { FileHeaders, RecordedRequest } from '../folder/file-meta';

/** One answer of a route, to be written as one file. */
export interface FolderMock {
  readonly method: string;
  /** With `{name}` for a parameter. */
  readonly path: string;
  readonly status: number;
  readonly extension: string;
  readonly body: string | Uint8Array;
  /** Its name as a variant. */
  readonly name?: string;
  /** Its name only where another answer of the route has the same status. */
  readonly hint?: string;
  /** Of the route. */
  readonly description?: string;
  /** Of the answer. Those that belong to one transfer are not written. */
  readonly headers?: FileHeaders;
  readonly recorded?: RecordedRequest;
  /** What the log says each time that it answers. */
  readonly remark?: string;
}
