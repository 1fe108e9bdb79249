import { isRecord } from '../../../files/src/config/rule';
import { exactJson } from '../../config/exact-json';
import type { Media } from '../read/api-document';
import { blankSchema } from '../read/blank-schema';
import type { Json } from '../read/schema';
import { yamlLibrary } from '../read/yaml-library';
import { sampleFile } from './bodies/sample-file';
import { writeXml } from './bodies/write-xml';
import { mediaKind } from './media-kind';

/** A value in a media type. For a file, the value does not count: it is a small sample file. */
export function writeBody(media: Media, value: Json): string | Uint8Array {
  const { type, schema = blankSchema() } = media;
  const kind = mediaKind(media);
  if (kind === 'file') return sampleFile(type);
  if (kind === 'json') return `${exactJson(value, 2)}\n`;
  const items = Array.isArray(value) ? value : [value];
  const isXml = /[/+]xml\b/i.test(type);
  if (/event-stream/i.test(type) && !/^(?:data|event|id|retry):/.test(textOf(value))) {
    return items.map(writeEvent).join('');
  }
  if (typeof value === 'string' && (!isXml || value.trimStart().startsWith('<'))) return value;
  if (isXml) return writeXml(schema, value);
  if (/yaml/i.test(type)) return writeYaml(value);
  if (/csv/i.test(type)) return writeCsv(items);
  if (/json-seq/i.test(type)) return items.map((it) => `\x1e${exactJson(it)}\n`).join('');
  if (/json/i.test(type)) return items.map((it) => `${exactJson(it)}\n`).join('');
  if (/urlencoded/i.test(type) && isRecord(value)) {
    return String(new URLSearchParams(Object.entries(value).map(([key, it]) => [key, textOf(it)])));
  }
  return `${exactJson(value, 2)}\n`;
}

function textOf(value: Json | undefined): string {
  return typeof value === 'object' && value ? exactJson(value) : String(value ?? '');
}

/** OpenAPI 3.2 describes an event by its fields. Any other value is the event's data. */
function writeEvent(item: Json): string {
  const isEvent =
    isRecord(item) &&
    'data' in item &&
    Object.keys(item).every((it) => /^(?:data|event|id|retry)$/.test(it));
  const lines = Object.entries(isEvent ? item : { data: item }).flatMap(([field, value]) =>
    textOf(value)
      .split(/\r\n?|\n/)
      .map((line) => `${field}: ${line}\n`),
  );
  return `${lines.join('')}\n`;
}

function writeYaml(value: Json): string {
  const { dump, DUMP_SCHEMA, intCoreTag } = yamlLibrary();
  const identify = (it: unknown): boolean => typeof it === 'bigint' || intCoreTag.identify(it);
  return dump(value, { schema: DUMP_SCHEMA.withTags({ ...intCoreTag, identify }), noRefs: true });
}

function writeCsv(items: Json[]): string {
  const rows = items.map((it) => (isRecord(it) ? it : { value: it }));
  const columns = [...new Set(rows.flatMap((it) => Object.keys(it)))];
  const quote = (text: string): string =>
    /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = [columns, ...rows.map((row) => columns.map((it) => textOf(row[it])))];
  return lines.map((cells) => `${cells.map(quote).join(',')}\r\n`).join('');
}
