const ANCHORS: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

/** A pattern in JavaScript's dialect. Generators copy it from Python, Java or .NET as it is. */
export function readPattern(written: string): string {
  // NestJS writes a regular expression with its slashes.
  const bare = /^\/(\^.*\$)\/[gu]*$/s.exec(written)?.[1] ?? written;
  return bare.replace(/\\.|\(\?P</gs, (token) =>
    token === '(?P<' ? '(?<' : (ANCHORS[token] ?? token),
  );
}
