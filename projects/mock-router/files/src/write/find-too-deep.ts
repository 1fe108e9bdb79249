export const MAX_JSON_DEPTH = 1000;

/** The offset at which JSON nests deeper than `most`, or -1. */
export function findTooDeep(text: string, most = MAX_JSON_DEPTH): number {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') isInString = !isInString;
    else if (isInString) at += Number(char === '\\');
    else if (char === ']' || char === '}') depth = Math.max(0, depth - 1);
    else if ((char === '[' || char === '{') && ++depth > most) return at;
  }
  return -1;
}
