const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[[{]\s*[\]}]|[[\]{},:]|\s+/g;
const MOST_INDENTS = 40;

/** Lays JSON out without parsing it, so that a cut-off text works and large integers stay exact. */
export function indentJson(json: string): string {
  let depth = 0;
  return json.replace(TOKEN, (token) => {
    if (token === '{' || token === '[') return token + newLine(++depth);
    if (token === '}' || token === ']') return newLine(--depth) + token;
    if (token === ',') return token + newLine(depth);
    if (token === ':') return ': ';
    return token.startsWith('"') ? token : token.replace(/\s/g, '');
  });
}

function newLine(depth: number): string {
  return '\n' + '  '.repeat(Math.max(0, Math.min(depth, MOST_INDENTS)));
}
