import type { Media } from '../read/api-document';
import { isJsonType } from '../read/is-json-type';

/** Whether a body is one JSON value, other text, or bytes that no schema describes. */
export function mediaKind({ type, schema }: Media): 'json' | 'text' | 'file' {
  if (isJsonType(type)) return schema?.format === 'binary' ? 'file' : 'json';
  const isText = /^text\/|json|[/+]xml\b|yaml|urlencoded|javascript|jwt/i.test(type);
  if (isText) return schema?.format === 'binary' || /^image\//i.test(type) ? 'file' : 'text';
  return schema?.properties.size || schema?.items ? 'text' : 'file';
}
