/** What the written types rely on, and the globals that a generated module is likely to. */
const GLOBALS = 'Array Blob Object Omit Partial Pick Promise Readonly Record Required'.split(' ');

/** Gives each type an identifier of its own. */
export class TypeNames {
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[]) {
    this.taken = new Set([...GLOBALS, ...reserved]);
  }

  /** With a capital first, it is no keyword. */
  claim(name: string): string {
    const parts = name.split(/[^\p{L}\d_]+/u).filter(Boolean);
    const joined = parts.map((it) => it.replace(/^[a-z]/, (first) => first.toUpperCase())).join('');
    const legal = joined.replace(/\P{ID_Continue}|[\u{10000}-\u{10ffff}]/gu, '');
    const wanted = /^\p{L}/u.test(legal) ? legal : `Schema${legal}`;
    let identifier = this.taken.has(wanted) ? `${wanted}Schema` : wanted;
    for (let count = 2; this.taken.has(identifier); count++) identifier = `${wanted}${count}`;
    this.taken.add(identifier);
    return identifier;
  }
}
