import type { HttpRequest } from '@angular/common/http';

/**
 * RFC 9110 lets a server ignore a Range that it does not understand, and several ranges at once.
 * It must ignore one whose If-Range does not match, and a mock file has nothing that could.
 */
export function rangeOf({ method, headers }: HttpRequest<unknown>): string[] | undefined {
  if (method !== 'GET' || headers.has('If-Range')) return undefined;
  return /^bytes=(?!-$)(\d*)-(\d*)$/i.exec(headers.get('Range')?.trim() ?? '')?.slice(1);
}

export function cutRange(
  bytes: Uint8Array,
  [first, last]: string[],
): { status: 206 | 416; body: Uint8Array | null; contentRange: string } {
  const size = bytes.length;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  if (start > end) return { status: 416, body: null, contentRange: `bytes */${size}` };
  const body = bytes.subarray(start, end + 1);
  return { status: 206, body, contentRange: `bytes ${start}-${end}/${size}` };
}
