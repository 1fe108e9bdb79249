/** Whether a media type is one JSON value. A sequence of them is not. */
export function isJsonType(type: string): boolean {
  return /[/+]json\s*(?:;|$)/i.test(type) && !/stream\+json/i.test(type);
}
