import { encodeText } from './bytes';

/** JSON as base64url without padding, as a JWT has it. */
export function encodeJson(value: object): string {
  const binary = Array.from(encodeText(JSON.stringify(value)), (byte) => String.fromCharCode(byte));
  return btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Gives `undefined` for any other text. */
export function decodeJson(text: string): unknown {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return JSON.parse(decodeURIComponent(Array.from(binary, escape).join('')));
  } catch {
    return undefined;
  }
}
