import type { MockLogEntry } from 'ngx-mock-router';
import { formatBytes, formatDuration } from '../format/format';
import { statusOf } from '../format/status-of';

type Fields = [name: string, value: string | null | undefined][];

/** All of a request but its bodies, as one text to search. */
export function describeHeaders(entry: MockLogEntry): string {
  const general: Fields = [
    ['URL', entry.absoluteUrl],
    ['Method', entry.method],
    ['Status', entry.status ? `${entry.status} ${entry.statusText}` : statusOf(entry).text],
    ['Source', entry.forwarded ? `${entry.source}, which asked the real backend` : entry.source],
    ['Route', entry.route],
    ['Variant', entry.variant],
    ['Middleware', entry.middleware],
    ['Proxied to', entry.proxiedTo],
    ['Started', new Date(entry.startedAt).toLocaleTimeString()],
    ['Time', formatDuration(entry.duration) || null],
    ['Size', entry.status ? formatBytes(entry.responseSize) : null],
  ];
  const query = new URLSearchParams(/\?(.*)/s.exec(entry.absoluteUrl)?.[1]);
  return [
    section('General', general),
    section('Query', [...query]),
    section('Response headers', Object.entries(entry.responseHeaders)),
    section('Request headers', Object.entries(entry.requestHeaders)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function section(title: string, fields: Fields): string {
  const lines = fields
    .filter(([, value]) => value != null)
    .map(([name, value]) => `  ${name}: ${value}`.replaceAll('\n', '\n    '));
  return lines.length ? [title, ...lines].join('\n') : '';
}
