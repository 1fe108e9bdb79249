import type { MockRequest } from '../../contract/mock-request';
import { bodyOf } from '../../replies/parse-request';
import { isRecord, type Row } from '../../state/check-rows';
import { refusal } from '../store/refusal';

/** The fields that a request writes, out of their wrapper. Anything else ends it with a 400. */
export function readBody(request: MockRequest, wrapper: string | undefined): Row {
  const body = bodyOf(request);
  if (!isRecord(body)) {
    const hint = typeof body === 'string' ? ' It was sent as text: pass the object itself.' : '';
    throw refusal(400, `The body must be a JSON object.${hint}`);
  }
  if (wrapper === undefined) return body;
  const fields = body[wrapper];
  if (isRecord(fields)) return fields;
  throw refusal(400, `The body must have an object in "${wrapper}".`);
}

/** A row is JSON, so of an uploaded file it keeps the description. */
export function describeFiles(fields: Row): Row {
  const describe = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(describe);
    if (!/^\[object (File|Blob)]$/.test(Object.prototype.toString.call(value))) return value;
    const { name, size, type } = value as File;
    return { name, size, type };
  };
  return Object.fromEntries(Object.entries(fields).map(([name, it]) => [name, describe(it)]));
}
