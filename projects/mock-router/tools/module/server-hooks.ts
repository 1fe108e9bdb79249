/** A file of a route, as the module names it. */
export interface ServedFile {
  /** From the mock folder. */
  readonly file: string;
  readonly variant: string;
  readonly status: number;
  /** For a transform, the file whose text it gets. */
  readonly transforms?: string;
}

/** What differs where a module is made for `mock-router serve`, and so runs in Node. */
export interface ServerHooks {
  mayFollow(link: string, root: string): boolean;
  /** The expression that stands for what a mock in code exports under this name. */
  adapt(name: string, mock: Pick<ServedFile, 'status' | 'transforms'>): string;
  /** Is told of a JSON config, which may have a `server` block. */
  configure(file: string): void;
  /** Is told of each route of a folder. Its default comes first. */
  list(method: string, url: string, files: readonly ServedFile[]): void;
}
