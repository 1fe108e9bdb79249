import { HttpHeaders, type HttpResponse } from '@angular/common/http';
import { type MockRequest, reply } from 'ngx-mock-router';
import { cutRange, rangeOf } from './byte-range';
import { bytesOf, withContent } from './file-body';
import type { DataEntry } from './folder-entry';

type Answer = HttpResponse<unknown>;

/** They never change, and making them is the larger part of answering with a file. */
const made = /* @__PURE__ */ new WeakMap<DataEntry, HttpHeaders>();

/** Answers with a file as it was saved. Without a request, as for a preview, text is preferred. */
export function answerData(entry: DataEntry, request?: MockRequest): Answer | Promise<Answer> {
  const { status, type, isStatic } = entry;
  const headers = headersOf(entry);
  const range = isStatic && request && rangeOf(request);
  const wantsBytes = request?.responseType === 'blob' || request?.responseType === 'arraybuffer';

  return withContent(entry.body, (content) => {
    if (range) {
      const { status, body, contentRange } = cutRange(bytesOf(content), range);
      return reply(
        status,
        body,
        (body ? headers : new HttpHeaders()).set('Content-Range', contentRange),
      );
    }
    // The server cannot know what its caller wants, and only JSON has to be UTF-8.
    const isAsSaved = 'bytes' in content ? !/json/.test(type) : wantsBytes && content.base64;
    const text = isAsSaved ? undefined : content.text;
    return reply(status, text ?? bytesOf(content), headers);
  });
}

function headersOf(entry: DataEntry): HttpHeaders {
  let headers = made.get(entry);
  if (!headers) {
    const ranges = entry.isStatic && { 'Accept-Ranges': 'bytes' };
    headers = new HttpHeaders({ 'Content-Type': entry.type, ...ranges, ...entry.headers });
    made.set(entry, headers);
  }
  return headers;
}
