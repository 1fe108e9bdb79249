const LONGEST = 300;

/** A doc comment on one line. No text can end it, or give the compiler an order from inside it. */
export function comment(text: string): string {
  const line = text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
  const short =
    line.length > LONGEST
      ? `${Array.from(line)
          .slice(0, LONGEST - 1)
          .join('')}…`
      : line;
  // TypeScript reads `@internal` and `@ts-…` even after a backslash, so a look-alike stands in.
  const inert = short.replaceAll('*/', '*\\/').replace(/(?<!\w)@|@(?=internal|jsx|ts-)/g, '＠');
  return `/** ${inert.replace(/^(?=eslint|prettier|global|[#@])/, '… ')} */`;
}
