import type { MockServerClient } from './mock-server-client';

/** A server that `serve()` has started. */
export interface MockServer extends MockServerClient {
  /** Such as `http://127.0.0.1:3000`. */
  readonly url: string;
  readonly port: number;
  readonly dashboardUrl: string;
  /** Ends every connection, and frees the port. */
  close(): Promise<void>;
}
