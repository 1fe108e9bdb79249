export { ɵdecode as percentDecode } from 'ngx-mock-router';

/** Unlike `encodeURIComponent`, this encodes every character, letters and dots too. */
export function percentEncode(text: string): string {
  return Array.from(text.replace(/\p{Surrogate}/gu, '\ufffd'), (char) =>
    char < '\x80'
      ? `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
      : encodeURIComponent(char),
  ).join('');
}
