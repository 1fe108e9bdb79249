import { type MockRequest, ɵisRecord as isRecord } from 'ngx-mock-router';
import { parseJson } from './parse-json';

/**
 * The `{ query, operationName, variables, extensions }` of a request, or a list of them, unchecked.
 * Nothing, for what is no GraphQL request, such as a GET of the server's playground.
 */
export function readPayload(request: MockRequest<unknown>): unknown {
  const { method, headers, searchParams } = request;
  const fields = Object.fromEntries(searchParams);
  if (method === 'GET') {
    const isOperation = ['query', 'operationName', 'extensions'].some((name) => name in fields);
    return isOperation ? fields : undefined;
  }
  if (method !== 'POST') return undefined;
  const body = request.parsedBody;
  if (/^application\/graphql\s*(;|$)/i.test(headers.get('content-type') ?? '')) {
    return { ...fields, query: body };
  }
  return isRecord(body) && 'operations' in body ? withFiles(body) : parseJson(body);
}

/** The multipart form of an upload, whose `map` says where in the variables each file belongs. */
function withFiles(form: Record<string, unknown>): unknown {
  const payload = parseJson(form['operations']);
  for (const [field, paths] of Object.entries(Object(parseJson(form['map'])))) {
    for (const path of [paths].flat()) {
      const keys = String(path).split('.');
      const last = keys.pop() as string;
      const owner = keys.reduce(ownValue, payload);
      if (ownValue(owner, last) === null) Reflect.set(owner as object, last, form[field]);
    }
  }
  return payload;
}

function ownValue(owner: unknown, key: string): unknown {
  return Object.getOwnPropertyDescriptor(Object(owner), key)?.value;
}
