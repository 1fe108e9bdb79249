import { parameterNames } from './find-resources.mjs';
import { listAll } from './list-all.mjs';
import { markedBody } from './marked-body.mjs';
import { holds, keysIn } from './search-json.mjs';

class Dead extends Error {}

function demand(condition, fault, answer) {
  if (!condition)
    throw new Dead(answer ? `${fault}: ${answer.status} ${answer.text.slice(0, 160)}` : fault);
}

/** Path parameters are named differently from one operation to the next, so they go by position. */
export function paramsFor(operation, values) {
  return Object.fromEntries(parameterNames(operation).map((name, i) => [name, values[i]]));
}

/**
 * Lists, reads, creates, updates and deletes, as far as the resource has these. Resolves with the
 * first step that a real backend would have done otherwise, if any, and with the keys of its rows.
 *
 * @param parents The values for the parameters before the key: several choices, of which one has rows.
 */
export async function checkResource(client, resource, parents) {
  const { list, single, read, create, update, remove } = resource;
  const parameter = parameterNames(read ?? update ?? remove ?? { path: '{id}' }).at(-1);
  let above = parents[0];
  const call = (operation, key, more) =>
    client.call(operation, { params: paramsFor(operation, [...above, key]), ...more });
  const rows = async () => (await listAll(client, list, paramsFor(list, above))).rows;
  const likelyKey = (row) => keysIn(row, parameter)[0]?.value;
  const found = { addresses: [] };

  async function checkList() {
    let answer;
    for (above of parents) {
      answer = await listAll(client, list, paramsFor(list, above));
      if (answer.rows.length) break;
    }
    const listed = answer.rows;
    demand(answer.ok && listed.length >= (above.length ? 1 : 2), 'list has too few rows', answer);
    const row = listed.at(-1);
    // The key is the first likely field that tells the rows apart, and that read takes.
    for (const { name, value } of keysIn(row, parameter)) {
      const keyOf = (it) => keysIn(it, parameter).find((key) => key.name === name)?.value;
      if (new Set(listed.map(keyOf)).size < listed.length) continue;
      const one = read && (await call(read, value, { mayRefuse: true }));
      if (one && !(one.ok && (!keysIn(one.body, parameter).length || holds(one.body, value))))
        continue;
      found.addresses = listed.map((it) => [...above, keyOf(it)]);
      return { keyOf: (it) => keyOf(it) ?? likelyKey(it), key: value, row };
    }
    throw new Dead(read ? 'read does not give the listed row' : 'listed rows have no distinct key');
  }

  /** The stored row. Read may answer with a file, and then only the list shows it. */
  async function view(key, keyOf) {
    const answer = read && (await call(read, key, { mayRefuse: true }));
    if (answer && (!answer.ok || typeof answer.body === 'object' || !list))
      return answer.ok ? (answer.body ?? {}) : undefined;
    return (await rows()).find((row) => String(keyOf(row)) === String(key));
  }

  async function checkCreate({ row, keyOf }) {
    const before = list ? (await rows()).map(keyOf) : [];
    let { body, marks } = markedBody(client, create, { seen: row, list });
    let answer = await call(create, undefined, { body, mayRefuse: true });
    if (answer.status === 409) {
      // What was copied from a row as a reference may have to be unique.
      ({ body, marks } = markedBody(client, create, { list }));
      answer = await call(create, undefined, { body });
    }
    demand(answer.ok, 'create is refused', answer);
    const added = list && (await rows()).find((it) => !before.includes(keyOf(it)));
    demand(!list || added, 'the created row is not listed');
    const bare = typeof answer.body === 'object' ? undefined : answer.body;
    const key = added
      ? keyOf(added)
      : (keyOf(answer.body) ??
        bare ??
        answer.headers.get('location')?.split('/').at(-1) ??
        keyOf(body));
    const stored = await view(key, keyOf);
    demand(stored, 'the created row cannot be read');
    demand(
      !marks.length || marks.some((it) => holds(stored, it)),
      'the created row lacks what was sent',
    );
    if (!list) found.addresses = [[...above, key]];
    return key;
  }

  async function checkUnknown(key) {
    const unknown =
      typeof key === 'number' ? 987_654_321 : String(key).replace(/.{1,6}$/, 'fedcba');
    const answer = await call(read, unknown, { mayRefuse: true });
    demand(!answer.ok, 'read answers for a key that no row has');
  }

  async function checkUpdate(key, keyOf) {
    const { body, marks } = markedBody(client, update, {
      seen: await view(key, keyOf),
      keep: key,
      list,
    });
    const answer = await call(update, key, { body });
    demand(answer.ok, 'update is refused', answer);
    // A slug may follow the title.
    const now = (await view(key, keyOf)) ? key : keyOf(answer.body);
    const stored = await view(now, keyOf);
    demand(
      stored && (!marks.length || marks.some((it) => holds(stored, it))),
      'the update is not kept',
    );
    return now;
  }

  async function checkRemove(key, keyOf) {
    const answer = await call(remove, key);
    demand(answer.ok, 'delete is refused', answer);
    demand(!(await view(key, keyOf)), 'the deleted row can still be read');
    demand(!list || !(await rows()).map(keyOf).includes(key), 'the deleted row is still listed');
  }

  try {
    const start = list
      ? await checkList()
      : { keyOf: likelyKey, key: (single && likelyKey((await call(single)).body)) ?? 1 };
    // Without a list or a create, no client can learn a key.
    if (!list && !create && !(await view(start.key))) return { ...found, isUnreachable: true };
    let key = create ? await checkCreate(start) : start.key;
    if (read) await checkUnknown(key);
    if (update) key = await checkUpdate(key, start.keyOf);
    if (remove) await checkRemove(key, start.keyOf);
    if (remove) found.addresses = found.addresses.filter((it) => it.at(-1) !== key);
    return found;
  } catch (error) {
    if (!(error instanceof Dead)) throw error;
    return { ...found, fault: error.message };
  }
}
