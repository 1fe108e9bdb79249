import type { HttpResponse } from '@angular/common/http';
import { type MockRequest, reply } from 'ngx-mock-router';
import { bytesOf, withContent } from './file-body';
import type { FileHeaders } from './file-meta';
import type { DataEntry } from './folder-entry';

type Answer = HttpResponse<unknown>;

/** Answers with a file as it was saved. Without a request, as for a preview, text is preferred. */
export function answerData(entry: DataEntry, request?: MockRequest): Answer | Promise<Answer> {
  const { status, type, isStatic } = entry;
  const headers = {
    'Content-Type': type,
    ...(isStatic && { 'Accept-Ranges': 'bytes' }),
    ...entry.headers,
  };
  const range = isStatic && request && rangeOf(request);
  const wantsBytes = request?.responseType === 'blob' || request?.responseType === 'arraybuffer';

  return withContent(entry.body, (content) => {
    if (range) return answerRange(bytesOf(content), range, headers);
    const text = wantsBytes && content.base64 ? undefined : content.text;
    return reply(status, text ?? bytesOf(content), headers);
  });
}

/**
 * RFC 9110 lets a server ignore a Range that it does not understand, and several ranges at once.
 * It must ignore one whose If-Range does not match, and a mock file has nothing that could.
 */
function rangeOf({ method, headers }: MockRequest): string[] | undefined {
  if (method !== 'GET' || headers.has('If-Range')) return undefined;
  return /^bytes=(?!-$)(\d*)-(\d*)$/i.exec(headers.get('Range')?.trim() ?? '')?.slice(1);
}

function answerRange(bytes: Uint8Array, [first, last]: string[], headers: FileHeaders): Answer {
  const size = bytes.length;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  if (start > end) return reply(416, null, { 'Content-Range': `bytes */${size}` });
  return reply(206, bytes.subarray(start, end + 1), {
    ...headers,
    'Content-Range': `bytes ${start}-${end}/${size}`,
  });
}
