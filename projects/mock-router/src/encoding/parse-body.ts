import { copyBytes, decodeText } from './bytes';
import { entryOf } from './entry-of';

export function isJsonType(type: string): boolean {
  return /[/+]json\s*(;|$)/i.test(type);
}

/** A body as a server's parser hands it over. What it cannot read stays as it is. */
export function parseBody(body: unknown, sentBody: unknown, type: string): unknown {
  if (isForm(sentBody)) return fieldsOf(sentBody);
  const isFormText = /^application\/x-www-form-urlencoded/i.test(type);
  if (!isFormText && !isJsonType(type)) return body;
  const bytes = copyBytes(sentBody);
  const text = bytes ? decodeText(bytes, type) : sentBody;
  if (typeof text !== 'string') return body;
  if (isFormText) return fieldsOf(new URLSearchParams(text));
  try {
    return JSON.parse(text);
  } catch {
    return body;
  }
}

export function isForm(body: unknown): body is FormData | URLSearchParams {
  return (
    body instanceof URLSearchParams || (typeof FormData !== 'undefined' && body instanceof FormData)
  );
}

/** A repeated key gives an array. */
export function fieldsOf(form: FormData | URLSearchParams): Record<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of form) entryOf(lists, key, []).push(value);
  return Object.fromEntries(
    Array.from(lists, ([key, all]) => [key, all.length > 1 ? all : all[0]]),
  );
}
