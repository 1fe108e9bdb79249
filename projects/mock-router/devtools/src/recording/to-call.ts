import type { MockLogEntry } from 'ngx-mock-router';
import {
  ɵbodyValue as bodyValue,
  ɵformValue as formValue,
  type ɵRecordedCall as RecordedCall,
} from 'ngx-mock-router/files';
import { bytesOf, decoded, requestOf, responseOf, textOf } from '../traffic/message';

/** An answered entry of the log, in the form that a HAR file's entries get too. */
export async function toCall(entry: MockLogEntry): Promise<RecordedCall> {
  const message = await decoded(responseOf(entry));
  const type = message.contentType && { 'content-type': message.contentType };
  return {
    method: entry.method,
    url: entry.absoluteUrl,
    requestHeaders: Object.entries(entry.requestHeaders),
    requestBody: requestBodyOf(entry),
    status: entry.status as number,
    headers: Object.entries({ ...entry.responseHeaders, ...type }),
    body: textOf(message, 2) ?? (await bytesOf(message.body as Blob)),
  };
}

function requestBodyOf(entry: MockLogEntry): unknown {
  const { body, isTruncated } = requestOf(entry);
  if (isTruncated || body instanceof Blob) return undefined;
  if (body instanceof FormData) {
    return formValue(
      Array.from(body, ([name, it]) => [name, typeof it === 'string' ? it : it.name]),
    );
  }
  return typeof body === 'string' ? bodyValue(body) : body;
}
