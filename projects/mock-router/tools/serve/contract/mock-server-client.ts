import type { MockLogEntry, MockRouteInfo, MockSettings, MockSnapshot } from 'ngx-mock-router';

type PlainDelay = number | readonly [min: number, max: number];
type Id = string | number;

/** An entry of `MockRouter.routes()`, as far as JSON holds it. */
export interface MockServerRoute extends Omit<MockRouteInfo, 'definition' | 'delay' | 'variants'> {
  readonly delay: PlainDelay | null;
  readonly variants: readonly Omit<MockRouteInfo['variants'][number], 'delay' | 'preview'>[];
}

/** The live rows of one collection on the server. */
export interface MockServerCollection<Row> {
  rows(): Promise<Row[]>;
  findById(id: Id): Promise<Row | null>;
  insert(row: Partial<Row>): Promise<Row>;
  update(id: Id, patch: Partial<Row>): Promise<Row | null>;
  remove(id: Id): Promise<boolean>;
  replaceAll(rows: readonly Row[]): Promise<void>;
  clear(): Promise<void>;
  reset(): Promise<void>;
}

/** `MockRouter`, over HTTP. A call that the server refuses rejects with its message. */
export interface MockServerClient {
  routes(): Promise<MockServerRoute[]>;
  /** A binary body is `{ base64 }`, and an uploaded file `{ name, type, size }`. */
  requests(): Promise<MockLogEntry[]>;
  /** The proxy's headers are left out. */
  settings(): Promise<MockSettings>;
  scenarios(): Promise<string[]>;
  cookieLabels(): Promise<string[]>;
  collections(): Promise<{ name: string; url: string; key: string; count: number }[]>;
  snapshot(options?: { data?: boolean }): Promise<MockSnapshot>;

  select(route: string, variant: string | null): Promise<void>;
  scenario(name: string | null): Promise<void>;
  setEnabled(route: string, on: boolean): Promise<void>;
  setDelay(delay: PlainDelay | null, route?: string): Promise<void>;
  setRealityRatio(ratio: number): Promise<void>;
  setProxy(proxy: MockSettings['proxy']): Promise<void>;
  setSeed(seed: number | null): Promise<void>;
  /** Every client then counts as having the preset's cookies, and is sent them. */
  selectCookie(label: string | null): Promise<void>;
  /** Adds routes, written as the `endpoints` of a JSON config. Resolves with their removal. */
  add(endpoints: readonly object[]): Promise<() => Promise<void>>;
  collection<Row extends object = Record<string, unknown>>(name: string): MockServerCollection<Row>;
  /** Sends to the open connections of a `socket()` route. */
  broadcast(route: string, data: unknown, pathParams?: Record<string, Id>): Promise<void>;
  /** Resolves once it listens, with the function that stops it. */
  onRequestEnd(listener: (entry: MockLogEntry) => void): Promise<() => void>;
  clearRequests(): Promise<void>;
  restore(snapshot: MockSnapshot): Promise<void>;
  reset(): Promise<void>;

  /** Reads the sources again. If one is broken it rejects, and the last good mocks go on. */
  reload(): Promise<void>;
  /** Writes a file of the first mock folder, unless the server is read-only. */
  writeMock(file: string, content: string): Promise<void>;
  deleteMock(file: string): Promise<void>;
  /** Turns on or off the saving of proxied answers into that folder. */
  saveProxied(on: boolean): Promise<void>;
}
