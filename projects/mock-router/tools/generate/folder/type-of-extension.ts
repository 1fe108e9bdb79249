import { lookup } from 'mime-types';

/** Where `mime-types` has no answer, or one from before RFC 9512. */
const TYPES = new Map([
  ['empty', ''],
  ['unknown', ''],
  ['yaml', 'application/yaml'],
  ['yml', 'application/yaml'],
]);

/** The Content-Type that a mock file is sent with. Empty for none. */
export function typeOfExtension(extension: string): string {
  return TYPES.get(extension) ?? (lookup(extension) || 'application/octet-stream');
}
