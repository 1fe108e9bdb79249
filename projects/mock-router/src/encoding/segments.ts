/** Decodes once. Text that is not valid percent-encoding, such as a stray `%`, stays as it is. */
export function decode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function splitPath(path: string): string[] {
  // By hand, since split() and filter() take a tenth of a mocked request.
  const segments: string[] = [];
  for (let start = 0; start < path.length;) {
    const slash = path.indexOf('/', start);
    const end = slash < 0 ? path.length : slash;
    if (end > start) segments.push(path.slice(start, end));
    start = end + 1;
  }
  return segments;
}

/** The form in which literals compare, so that both Unicode spellings of an accent are one path. */
export function canonical(segment: string): string {
  return /[^ -~]/.test(segment) ? segment.normalize() : segment;
}

export function startsWith(segments: readonly string[], start: readonly string[], at = 0): boolean {
  for (let i = 0; i < start.length; i++) {
    const segment = segments[at + i] ?? '';
    if (segment !== start[i] && canonical(segment) !== canonical(start[i])) return false;
  }
  return true;
}
