/**
 * A page never sees Set-Cookie, but it sees what that did. Gives a function that tells, as lines of
 * that header, which cookies have changed since it was last called.
 *
 * @param read Gives `document.cookie`.
 */
export function followCookies(read: () => string): () => string[] {
  const now = (): Map<string, string> =>
    new Map(
      read()
        .split('; ')
        .filter(Boolean)
        .map((pair) => [pair.split('=')[0], pair]),
    );
  let before = now();
  return () => {
    const after = now();
    const set = [...after]
      .filter(([name, pair]) => before.get(name) !== pair)
      .map(([, pair]) => pair);
    const gone = [...before.keys()].filter((name) => !after.has(name));
    before = after;
    return [...set, ...gone.map((name) => `${name}=; Max-Age=0`)];
  };
}
