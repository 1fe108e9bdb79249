import type { FileBody } from './file-body';
import type { FileMeta } from './file-meta';

/** Raised when a module from an older `generate` would no longer be read rightly. */
export const FOLDER_FORMAT = 1;

/** A route as `generate` writes it. */
export interface RouteEntry {
  readonly description?: string;
  /** For each `:name` that stands for a segment such as `v[version]`, the pattern it must fit. */
  readonly shapes?: Readonly<Record<string, string>>;
  /** The default comes first. */
  readonly files: readonly FileEntry[];
}

export type FileEntry = DataEntry | CodeEntry;

interface Entry extends Omit<FileMeta, 'version'> {
  /** The path from the mock folder. */
  readonly file: string;
  /** The variant's name, then its aliases. */
  readonly names: readonly string[];
  readonly status: number;
  /** Whether it answers the requests that no condition of its route fits. */
  readonly isFallback?: boolean;
}

export interface DataEntry extends Entry {
  /** Empty for no Content-Type. */
  readonly type: string;
  readonly body: FileBody;
  readonly isStatic?: boolean;
}

export interface CodeEntry extends Entry {
  readonly exported: unknown;
  readonly params?: Params;
  /** For a transform, the file whose text it gets. */
  readonly transforms?: string;
}

/** For a `:name` of the route's url, the names that one file has for that segment, if others. */
export type Params = Readonly<Record<string, readonly string[]>>;
