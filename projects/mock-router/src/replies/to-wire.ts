import type { HttpRequest, HttpResponse } from '@angular/common/http';
import { check } from '../contract/mock-error';
import { byteLength, copyBytes, isBlob } from '../encoding/bytes';
import { isHeaderName, isHeaderValue } from '../encoding/header-syntax';
import { checkStatus, statusTextOf, toHeaders } from './reply';
import { LiveBody } from './live-body';
import { toJson } from './to-json';
import type { Wire, WireBody } from './wire';

export function toWire(response: HttpResponse<unknown>, request: HttpRequest<unknown>): Wire {
  const { status } = response;
  const given = toHeaders(response.headers);
  const givenType = given.get('content-type');
  const isBodiless = status === 204 || status === 205 || status === 304;
  const live = response.body instanceof LiveBody ? response.body : undefined;
  if (!live || status !== 101) checkStatus(status);
  const [body, type] = serialise(
    isBodiless || live ? null : response.body,
    givenType === null && request.responseType === 'json',
    givenType,
  );
  const size = typeof body === 'string' ? byteLength(body) : isBlob(body) ? body.size : body.length;

  const isHead = request.method === 'HEAD';
  const headers: Record<string, string> = {};
  const length = (isHead && !size && given.get('content-length')) || String(size);
  if (status !== 204 && status !== 304 && !live) headers['content-length'] = length;
  if (type) headers['content-type'] = type;
  const names = given.keys();
  // Most answers name their type and nothing else, and need no sorting.
  const hasMore = names.length > +(givenType !== null && isHeaderValue(givenType));

  return {
    status,
    statusText: statusTextOf(status, response.statusText),
    headers: hasMore
      ? withGiven(
          headers,
          names.map((name) => [name.toLowerCase(), given.getAll(name) ?? []]),
        )
      : headers,
    cookies: given.getAll('set-cookie') ?? [],
    body: isHead ? '' : body,
    size: isHead ? 0 : size,
    live: isHead || isBodiless ? undefined : live,
  };
}

/** The body, and its Content-Type. An empty `givenType` asks for none. */
function serialise(
  body: unknown,
  quoteStrings: boolean,
  givenType: string | null,
): [WireBody, string | null] {
  if (body == null) return ['', givenType];
  if (typeof body === 'string' && !quoteStrings)
    return [body, givenType ?? 'text/plain; charset=utf-8'];
  const binary = isBlob(body) ? body : copyBytes(body);
  if (binary) return [binary, givenType ?? ((body as Blob).type || 'application/octet-stream')];
  return [toJson(body), givenType ?? 'application/json'];
}

function withGiven(
  computed: Record<string, string>,
  given: [string, string[]][],
): Record<string, string> {
  const entries = Object.entries(computed);
  for (const [name, values] of given) {
    const value = values.join(', ').trim();
    const isValid = isHeaderName(name) && isHeaderValue(value);
    check(isValid, `The header "${name}"`, value, 'a name without spaces and a value on one line');
    if (!/^(set-cookie|content-type|content-length)$/.test(name)) entries.push([name, value]);
  }
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
