import type { Download } from './download';

/** The ways in which requests of the log leave it. */
export interface ExportCommands {
  curl(id: number, keepsCredentials: boolean): { text: string; isRedacted: boolean };
  routeSnippet(id: number, keepsCredentials: boolean): string;
  requestsFile(ids: readonly number[], format: 'json' | 'har', keepsCredentials: boolean): Download;
}
