import { HttpErrorResponse, HttpHeaders, HttpResponse } from '@angular/common/http';
import { VERSION } from '@angular/core';
import { copyBytes, decodeText, encodeText } from '../encoding/bytes';
import { type Head, textOf, type Wire } from '../replies/wire';
import type { Place } from '../routing/locate';
import type { Ways } from './ways';

const XSSI_PREFIX = /^\)\]\}',?\n/;

/** What a response's header event and its end have in common. */
export function headOf(
  wire: Head,
  url: string,
  { isFetch, isServer }: Ways,
): { headers: HttpHeaders; status: number; statusText: string; url: string } {
  const { status, statusText, cookies = [] } = wire;
  // Node's fetch shows Set-Cookie, and the transfer cache leaves such an answer out.
  const showsCookies = isFetch && isServer && cookies.length;
  const headers = showsCookies ? { ...wire.headers, 'set-cookie': [...cookies] } : wire.headers;
  return { headers: new HttpHeaders(headers), status, statusText, url };
}

/**
 * What the app's backend makes of a response. A Blob body must have been read by now, unless the
 * request wants a Blob.
 */
export function fromWire(
  wire: Wire,
  responseType: string,
  { href, isPage }: Place,
  ways: Ways,
): HttpResponse<unknown> | HttpErrorResponse {
  const { isFetch, isServer } = ways;
  const head = headOf(wire, href, ways);
  const ok = wire.status < 300;
  // Where a browser's fetch gives an empty body, XHR and Node's fetch give none.
  let body: unknown =
    wire.status === 204 && (!isFetch || isServer) ? null : read(wire, responseType, isFetch);

  if (responseType === 'json' && typeof body === 'string') {
    const text = body;
    const json = text[0] === ')' ? text.replace(XSSI_PREFIX, '') : text;
    try {
      body = json ? JSON.parse(json) : null;
    } catch (error) {
      // Since Angular 20, the fetch backend too hands over the text of a failure.
      if (ok || (isFetch && +VERSION.major < 20)) {
        return new HttpErrorResponse({ ...head, error: isFetch ? error : { error, text } });
      }
      if (isFetch) body = json;
    }
  }
  // Angular keeps those of these fields that its version has.
  const init = {
    body,
    error: body,
    headers: head.headers,
    status: head.status,
    statusText: head.statusText,
    url: href,
    redirected: isFetch ? false : undefined,
    responseType: isFetch ? (isPage || isServer ? 'basic' : 'cors') : undefined,
  } as const;
  return ok ? new HttpResponse(init) : new HttpErrorResponse(init);
}

export function read(
  wire: Wire,
  responseType: string,
  isFetch: boolean,
): string | Blob | ArrayBuffer | undefined {
  const { body } = wire;
  const type = wire.headers['content-type'] as string | undefined;
  if (responseType === 'blob') {
    // Chromium's XHR drops the parameters, and calls a body of no type XML.
    return new Blob([body], { type: isFetch ? type : (type?.split(';')[0].trim() ?? 'text/xml') });
  }
  if (responseType === 'arraybuffer') {
    return copyBytes(typeof body === 'string' ? encodeText(body) : body)?.buffer;
  }
  if (!isFetch || !ArrayBuffer.isView(body)) return textOf(wire);
  // The fetch backend reads UTF-8, and since Angular 22 a text's charset.
  return decodeText(
    body,
    responseType === 'text' && +VERSION.major >= 22 ? (type ?? '') : '',
    false,
  );
}
