/** Where the first quote without an escape is, from `start` on. Text that is cut off ends it too. */
export function endOfString(text: string, start: number, quote = '"'): number {
  for (let at = text.indexOf(quote, start); at >= 0; at = text.indexOf(quote, at + 1)) {
    let before = at;
    while (before > start && text[before - 1] === '\\') before--;
    if ((at - before) % 2 === 0) return at;
  }
  return text.length;
}
