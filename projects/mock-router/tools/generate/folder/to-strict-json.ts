import { createScanner } from 'jsonc-parser';

/**
 * Blanks out comments and trailing commas. All else keeps its line, its column and its spelling,
 * so an error is reported where it is, and no large integer is rounded.
 */
export function toStrictJson(text: string): string {
  if (!/\/[/*]|,\s*[\]}]/.test(text)) return text;
  const blanks: [start: number, end: number][] = [];
  const scanner = createScanner(text, false);
  let previous = '[';
  let comma = -1;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    const char = text[start];
    if (/^\/[/*]/.test(text.slice(start, start + 2)) && !scanner.getTokenError()) {
      blanks.push([start, end]);
    } else if (char.trim()) {
      if (comma >= 0 && ']}'.includes(char)) blanks.push([comma, comma + 1]);
      comma = char === ',' && !'[{,:'.includes(previous) ? start : -1;
      previous = char;
    }
  }

  let strict = '';
  for (const [start, end] of blanks.sort(([a], [b]) => a - b)) {
    strict += text.slice(strict.length, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ');
  }
  return strict + text.slice(strict.length);
}
