import { extensionFor } from '../names/extension-for';
import { findTooDeep } from './find-too-deep';

/**
 * The extension for a body. What claims to be JSON, and `generate` would refuse, is kept as text.
 *
 * @param lookUp A fuller table for the rarer types, such as `extension` of `mime-types`.
 */
export function bodyExtension(
  contentType: string,
  body: string | Uint8Array,
  lookUp?: (type: string) => string | false,
): string {
  // No registered type, but a common slip.
  const found = extensionFor(contentType.replace('image/jpg', 'image/jpeg'), lookUp);
  if (!/json/i.test(found + contentType.split(';')[0])) return found;
  if (!body.length) return 'empty';
  return typeof body === 'string' && findTooDeep(body) < 0 && isJson(body) ? found : 'txt';
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
