import type { ResponseHead } from '../calls/receiver';

export function headOfXhr(xhr: XMLHttpRequest): ResponseHead {
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm);
  const headers = Object.fromEntries(
    Array.from(lines, ([, name, value]) => [name.toLowerCase(), value]),
  );
  const { status, statusText, responseURL: url } = xhr;
  return { status, statusText, headers, url, redirected: false, type: 'basic' };
}
