import { isRecord } from '../../../files/src/config/rule';
import { bodyValue } from '../../../files/src/replay/body-value';
import { formValue } from '../../../files/src/replay/form-value';
import { findTooDeep } from '../../../files/src/write/find-too-deep';
import { type HarEntry, headerOf } from './har-entry';

/** What the app sent: `null` for nothing, and `undefined` where the file does not tell. */
export function requestBody({ request }: HarEntry): unknown {
  const { text, params, mimeType, _encoding, comment } = isRecord(request.postData)
    ? request.postData
    : ({} as Record<string, unknown>);
  const type = headerOf(request, 'content-type') ?? String(mimeType ?? '');
  if (typeof text === 'string' && text) {
    if (_encoding || findTooDeep(text) >= 0) return undefined;
    const parts = /^multipart\/form-data/i.test(type) && partsOf(text);
    if (parts) return parts.length ? formValue(parts) : undefined;
    return /x-www-form-urlencoded/i.test(type) && !/^\s*[[{]/.test(text)
      ? formValue(new URLSearchParams(text))
      : bodyValue(text);
  }
  const fields = Array.isArray(params) ? params.filter(isRecord) : [];
  if (fields.length) {
    return formValue(
      fields.map(({ name, value, fileName }) => [String(name), String(fileName ?? value ?? '')]),
    );
  }
  const size = Number(headerOf(request, 'content-length') ?? request.bodySize ?? 0);
  return size > 0 || comment || (size < 0 && type) ? undefined : null;
}

/** A file counts by its name, since browsers leave its content out. */
function partsOf(text: string): [string, string][] {
  const boundary = /^--[^\r\n]+/.exec(text)?.[0];
  return (boundary ? text.split(boundary) : []).flatMap((part) => {
    const [, headers, value] = /^(.*?)\r?\n\r?\n(.*?)(?:\r?\n)?$/s.exec(part) ?? [];
    const name = /[ ;]name="([^"]*)"/.exec(headers ?? '')?.[1];
    const fileName = /filename="([^"]*)"/.exec(headers ?? '')?.[1];
    return name === undefined ? [] : [[name, fileName ?? value] as [string, string]];
  });
}
