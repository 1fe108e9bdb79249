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
  const { list, read, create, update, remove } = resource;
  const parameter = parameterNames(read ?? update ?? remove ?? { path: '{id}' }).at(-1);
  let above = parents[0];
  const call = (operation, key, more) =>
    client.call(operation, { params: paramsFor(operation, [...above, key]), ...more });
  const rows = async () => (await listAll(client, list, paramsFor(list, above))).rows;
  const found = { addresses: [] };

  /** Which of a row's likely keys the backend takes. */
  async function keyPosition(row) {
    const keys = keysIn(row, parameter);
    demand(keys.length, 'a row has no key');
    if (!read) return 0;
    for (const [position, key] of keys.entries()) {
      const answer = await call(read, key, { mayRefuse: true });
      if (answer.ok && holds(answer.body, key)) return position;
    }
    throw new Dead('read does not give the listed row');
  }

  async function checkList() {
    let answer;
    for (above of parents) {
      answer = await listAll(client, list, paramsFor(list, above));
      if (answer.rows.length) break;
    }
    demand(
      answer.ok && answer.rows.length >= (above.length ? 1 : 2),
      'list has too few rows',
      answer,
    );
    const position = await keyPosition(answer.rows.at(-1));
    const keyOf = (row) => keysIn(row, parameter)[position] ?? keysIn(row, parameter)[0];
    found.addresses = answer.rows.map((row) => [...above, keysIn(row, parameter)[0]]);
    const keys = answer.rows.map((row) => keysIn(row, parameter)[0]);
    demand(position || new Set(keys).size === keys.length, 'listed rows share a key');
    return { keyOf, key: keyOf(answer.rows.at(-1)), row: answer.rows.at(-1), count: keys.length };
  }

  async function view(key, keyOf) {
    if (!read) return (await rows()).find((row) => String(keyOf(row)) === String(key));
    const answer = await call(read, key, { mayRefuse: true });
    return answer.ok ? answer.body : undefined;
  }

  async function checkCreate({ row, keyOf }) {
    const before = list ? (await rows()).map(keyOf) : [];
    const { body, marks } = markedBody(client, create, row);
    const answer = await call(create, undefined, { body });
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

  async function checkUpdate(key, keyOf) {
    const { body, marks } = markedBody(client, update, await view(key, keyOf), key);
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
    const start = list ? await checkList() : { keyOf: (row) => keysIn(row, parameter)[0], key: 1 };
    // Without a list or a create, no client can learn a key.
    if (!list && !create && !(await view(start.key))) return { ...found, isUnreachable: true };
    let key = create ? await checkCreate(start) : start.key;
    if (update) key = await checkUpdate(key, start.keyOf);
    if (remove) await checkRemove(key, start.keyOf);
    if (remove) found.addresses = found.addresses.filter((it) => it.at(-1) !== key);
    return found;
  } catch (error) {
    if (!(error instanceof Dead)) throw error;
    return { ...found, fault: error.message };
  }
}
