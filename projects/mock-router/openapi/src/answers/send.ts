import type { HttpResponse } from '@angular/common/http';
import { reply } from 'ngx-mock-router';
import type { Sample } from '../plan/api-data';

/** A declared response with its own body, or with `value` for a body. */
export function send(
  sample: Sample,
  value: unknown = sample.value,
  headers: Readonly<Record<string, string | string[]>> = {},
): HttpResponse<unknown> {
  const { status, text, base64 } = sample;
  const body = value !== undefined ? toBody(value) : (text ?? bytesOf(base64));
  const type = sample.type ?? (value === undefined ? undefined : 'application/json');
  return reply(status, body, {
    ...sample.headers,
    ...headers,
    ...(type && { 'Content-Type': type }),
  });
}

/** A copy for middleware to change, or text where a number would round an integer past 2^53. */
function toBody(value: unknown): unknown {
  const text = JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? { $digits: String(item) } : item,
  );
  const exact = text.replace(/\{"\$digits":"(-?\d+)"\}/g, '$1');
  return value && typeof value === 'object' && exact === text ? JSON.parse(text) : exact;
}

function bytesOf(base64: string | undefined): Uint8Array | undefined {
  if (base64 === undefined) return undefined;
  return Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
}
