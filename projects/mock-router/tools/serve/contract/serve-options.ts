import type { MockLogEntry } from 'ngx-mock-router';

/** The `server` block of a JSON config, or of a module's `config`. */
export interface MockServerSettings {
  /** Default: `'127.0.0.1'`. */
  host?: string;
  /** 0 picks a free one. */
  port?: number;
  /** Which pages may call: by default the local ones. A list adds origins, `true` is all, `false` none. */
  cors?: boolean | readonly string[];
}

/** The options of `serve()`. They win over what the sources say. */
export interface ServeOptions extends MockServerSettings {
  /** The port where neither `port` nor a source names one. Default: 0. */
  defaultPort?: number;
  /** What the URLs of the routes start with. */
  prefix?: string;
  /** The delay of every route that has none of its own. Default: 0. */
  delay?: number | readonly [min: number, max: number];
  /** The URL of the backend that gets what no mock answers. */
  proxy?: string;
  /** Writes the proxy's answers into the first mock folder. It needs `readOnly: false`. */
  saveProxied?: boolean;
  /** Default: `true`, which refuses every write to the mock folder. */
  readOnly?: boolean;
  /** Whether edits are picked up. Default: `true`. */
  watch?: boolean;
  /** A larger request body gets 413. Default: 10. */
  maxBodyMegabytes?: number;
  /** Makes random choices repeatable, and picks the data for an OpenAPI document. */
  seed?: number;
  /** How many rows each resource of an OpenAPI document starts with. Default: 25. */
  rows?: number;
  /** Takes the server's own messages. By default, warnings and errors go to the console. */
  log?: Record<'info' | 'warn' | 'error', (message: string) => void>;
  /** Is called as each request ends. */
  onRequestEnd?: (entry: MockLogEntry) => void;
}
