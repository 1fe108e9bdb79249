/** A list that is written as text, with `|` or a line end between its items. */
export function phrases(text: string): readonly string[] {
  return text
    .split(/[|\n]/)
    .map((it) => it.trim())
    .filter(Boolean);
}
