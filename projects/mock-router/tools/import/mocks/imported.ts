import type { FolderMock } from '../../../files/src/write/folder-mock';

export type ImportedMock = FolderMock;

export interface Skipped {
  readonly what: string;
  readonly reason: string;
}

/** What a HAR file or an OpenAPI document gives. */
export interface Imported {
  readonly mocks: ImportedMock[];
  readonly skipped: Skipped[];
  readonly notes: string[];
}

export interface Selection {
  /** Texts of which a URL must contain one. */
  readonly filter?: readonly string[];
  /** Whether pages, scripts and images count too. */
  readonly all?: boolean;
}

export const FILTERED_OUT = 'it does not match --filter';

export function passesFilter(url: string, { filter }: Selection): boolean {
  return !filter?.length || filter.some((text) => url.includes(text));
}
