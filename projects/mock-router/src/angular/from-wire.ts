import { HttpErrorResponse, HttpHeaders, HttpResponse } from '@angular/common/http';
import { copyBytes, encodeText } from '../encoding/bytes';
import { textOf, type Wire } from '../replies/wire';

const XSSI_PREFIX = /^\)\]\}',?\n/;

/**
 * What Angular's XHR backend makes of a response. A Blob body must have been read by now, unless
 * the request wants a Blob.
 */
export function fromWire(
  wire: Wire,
  responseType: string,
  url: string,
): HttpResponse<unknown> | HttpErrorResponse {
  const { status, statusText } = wire;
  const headers = new HttpHeaders(wire.headers);
  let ok = status < 300;
  let body: unknown = status === 204 ? null : read(wire, responseType);

  if (responseType === 'json' && typeof body === 'string') {
    const text = body;
    const json = text[0] === ')' ? text.replace(XSSI_PREFIX, '') : text;
    try {
      body = json ? JSON.parse(json) : null;
    } catch (error) {
      if (ok) body = { error, text };
      ok = false;
    }
  }
  return ok
    ? new HttpResponse({ body, headers, status, statusText, url })
    : new HttpErrorResponse({ error: body, headers, status, statusText, url });
}

function read(wire: Wire, responseType: string): string | Blob | ArrayBuffer | undefined {
  const { body, headers } = wire;
  if (responseType === 'blob') {
    // Chromium drops the parameters, and calls a body of no type XML.
    const type = headers['content-type']?.split(';')[0].trim() ?? 'text/xml';
    return new Blob([body], { type });
  }
  if (responseType === 'arraybuffer') {
    return copyBytes(typeof body === 'string' ? encodeText(body) : body)?.buffer;
  }
  return textOf(wire);
}
