import { computed } from '@angular/core';
import type { MockLogEntry, MockRouter } from 'ngx-mock-router';
import type {
  RequestPart,
  RequestRow,
  RequestsCommands,
  RequestsQueries,
} from '../contract/requests-api';
import type { Shown } from '../contract/shown';
import { statusOf } from '../format/status-of';
import { devtoolsError } from '../setup/devtools-error';
import { decoded, requestOf, responseOf, textOf } from '../traffic/message';
import type { Answers } from './answers';
import { describeHeaders } from './describe-headers';
import type { FullLog } from './full-log';
import { onceEach } from './once-each';
import { reportDrift } from './report-drift';
import { toShown } from './to-shown';

const NO_ANSWER: Record<string, string> = {
  pending: 'Waiting for the response…',
  cancelled: 'The app cancelled the request.',
  failed: 'A network error: there was no response.',
};

export function requestsBackend(
  router: MockRouter,
  log: FullLog,
): Answers<RequestsQueries, RequestsCommands> {
  const rowOf = onceEach(toRow);
  return {
    queries: {
      requests: () => computed(() => log.entries().map(rowOf)),
      requestPart: (id, part) => {
        const entry = computed(() => log.find(id));
        return computed(() => showPart(entry(), part));
      },
    },
    commands: {
      clearRequests: () => log.clear(),
      responseText: async (id) => {
        const text = textOf(await decoded(responseOf(log.get(id))), 2);
        if (!text) throw devtoolsError('This response has no text to copy.');
        return text;
      },
      compareWithReal: () => reportDrift(router, log.entries()),
    },
  };
}

function toRow(entry: MockLogEntry): RequestRow {
  const { id, method, url, source, state, status, route, variant, duration, responseSize } = entry;
  const { explanation, fallback, middleware, notes, absoluteUrl } = entry;
  return {
    ...{ id, method, url, source, state, status, route, variant, duration, responseSize },
    ...{ explanation, fallback, middleware, notes },
    lacksRoute: route === null && middleware === undefined && /^[\w+.-]+:\/\//.test(absoluteUrl),
  };
}

function showPart(entry: MockLogEntry | undefined, part: RequestPart): Shown | Promise<Shown> {
  if (!entry) return { note: 'It is no longer in the log.' };
  if (part === 'Headers') return { text: describeHeaders(entry), language: 'fields' };
  if (part === 'Payload') return toShown(requestOf(entry));
  return entry.status ? toShown(responseOf(entry)) : { note: NO_ANSWER[statusOf(entry).text] };
}
