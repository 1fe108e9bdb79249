import type { MockLogEntry } from 'ngx-mock-router';
import { withoutCredentials } from '../traffic/credentials';

/** The entries as they may leave the page. */
export async function forExport(
  entries: readonly MockLogEntry[],
  keepsCredentials: boolean,
): Promise<readonly MockLogEntry[]> {
  return keepsCredentials ? entries : Promise.all(entries.map(withoutCredentials));
}
