import { extension } from 'mime-types';
import { isUtf8 } from 'node:buffer';
import { bodyExtension as extensionOf } from '../../../files/src/write/body-extension';

export { isJson } from '../../../files/src/write/body-extension';

/** The extension for a body, from the whole table of media types. */
export function bodyExtension(contentType: string, body: string | Uint8Array): string {
  const isText = typeof body !== 'string' && isUtf8(body);
  return extensionOf(contentType, isText ? Buffer.from(body).toString() : body, extension);
}
