import { singulars } from './singulars';

type Tables = ReadonlyMap<string, readonly Record<string, unknown>[]>;

/** `comments.postId` leads to `posts`, and one of those is a `post`. */
export interface Reference {
  readonly child: string;
  readonly parent: string;
  readonly singular: string;
  readonly field: string;
}

/** The references that the names of fields imply. A table without rows may refer to any other. */
export function inferReferences(tables: Tables, suffix: string): Reference[] {
  const fields = new Map(
    Array.from(tables, ([name, rows]) => [name, new Set(rows.flatMap((row) => Object.keys(row)))]),
  );
  // A relation's name is a step of a dotted path.
  const names = [...tables.keys()].filter((name) => !name.includes('.'));
  return names.flatMap((parent) => {
    const candidates = singulars(parent);
    const has = (child: string, singular: string): boolean =>
      !!fields.get(child)?.has(singular + suffix);
    const singular =
      candidates.find((it) => names.some((child) => has(child, it))) ?? candidates[0];
    return names
      .filter((child) => has(child, singular) || (child !== parent && !tables.get(child)?.length))
      .map((child) => ({ child, parent, singular, field: singular + suffix }));
  });
}
