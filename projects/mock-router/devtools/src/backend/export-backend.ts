import type { MockLogEntry } from 'ngx-mock-router';
import type { ExportCommands } from '../contract/export-api';
import { withoutCredentials } from '../traffic/credentials';
import type { Site } from '../traffic/route-url';
import { toCurl } from '../traffic/to-curl';
import { toHar } from '../traffic/to-har';
import { toLogJson } from '../traffic/to-log-json';
import { toRouteSnippet } from '../traffic/to-route-snippet';
import type { CommandAnswers } from './answers';
import type { FullLog } from './full-log';

export function exportBackend(log: FullLog, site: () => Site): CommandAnswers<ExportCommands> {
  const forExport = async (
    entries: MockLogEntry[],
    keepsCredentials: boolean,
  ): Promise<MockLogEntry[]> =>
    keepsCredentials ? entries : withoutCredentials(entries, log.entries());
  return {
    curl: async (id, keepsCredentials) => {
      const entry = log.get(id);
      const [exported] = await forExport([entry], keepsCredentials);
      const text = toCurl(exported);
      return { text, isRedacted: text !== toCurl(entry) };
    },
    routeSnippet: async (id, keepsCredentials) => {
      const [exported] = await forExport([log.get(id)], keepsCredentials);
      return toRouteSnippet(exported, site());
    },
    requestsFile: async (ids, format, keepsCredentials) => {
      const wanted = new Set(ids);
      const chosen = log.entries().filter(({ id }) => wanted.has(id));
      const entries = await forExport(chosen, keepsCredentials);
      const content = await (format === 'har' ? toHar(entries) : toLogJson(entries));
      return { fileName: `requests.${format}`, content: JSON.stringify(content, null, 2) };
    },
  };
}
