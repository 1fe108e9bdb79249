const isRecord = (value) => typeof value === 'object' && !!value && !Array.isArray(value);

const squash = (name) => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** The rows in the answer of a list: its outermost list of objects. */
export function rowsIn(body) {
  for (let level = [body], depth = 0; depth < 4; depth++) {
    const lists = level.filter((it) => Array.isArray(it) && isRecord(it[0]));
    if (lists.length) return lists.sort((a, b) => b.length - a.length)[0];
    level = level.filter(isRecord).flatMap(Object.values);
  }
  return [];
}

/** The fields of a row, or of the row in a wrapper, that may be its key. The likeliest is first. */
export function keysIn(row, parameter) {
  const wanted = squash(parameter);
  const tests = [
    (name) => name === wanted,
    (name) => wanted.endsWith(name),
    (name) => /^(?:id|pk|uuid|slug|key)$/.test(name),
    (name) => name.endsWith(wanted) || /(?:id|uuid)$|^(?:name|code|username)$/.test(name),
  ];
  const found = new Map();
  for (let level = [['', row]], depth = 0; depth < 3; depth++) {
    const fields = level
      .filter(([, holder]) => isRecord(holder))
      .flatMap(([path, holder]) =>
        Object.entries(holder).map(([key, it]) => [`${path}/${key}`, it]),
      );
    const plain = fields.filter(([, it]) => ['string', 'number'].includes(typeof it));
    for (const test of tests) {
      for (const [name, value] of plain)
        if (test(squash(name.split('/').at(-1)))) found.set(name, { name, value });
    }
    level = fields;
  }
  return [...found.values()];
}

export function holds(body, value) {
  if (typeof body !== 'object' || !body) return String(body) === String(value);
  return Object.values(body).some((it) => holds(it, value));
}

/** The value of the outermost field of this name, in any spelling. */
export function fieldIn(body, name) {
  for (let level = [body], depth = 0; depth < 3; depth++) {
    const records = level.filter(isRecord);
    const entry = records.flatMap(Object.entries).find(([key]) => squash(key) === squash(name));
    if (entry) return entry[1];
    level = records.flatMap(Object.values);
  }
  return undefined;
}
