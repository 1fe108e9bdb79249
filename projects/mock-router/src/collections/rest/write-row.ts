import { show } from '../../contract/mock-error';
import { isId, isRecord, type Id, type Row } from '../../state/check-rows';
import type { Options } from '../options/collection-source';
import { type Call, presenterFor } from '../queries/call';
import { relationNamed } from '../relations/follow-relation';
import { atOnce } from '../relations/present-row';
import { referencesOf } from '../relations/references';
import { checkKeys, takeRelations } from '../relations/take-relations';
import { freezeRow, mergeRows } from '../rows/copy-row';
import { isBlank } from '../rows/counted-id';
import { isSameJson, pickFields } from '../rows/row-fields';
import type { CollectionStore } from '../store/collection-store';
import { refusal } from '../store/refusal';
import { resume } from './answer';
import { parsePatch, parseReplacement, parseWrite } from './parse-write';
import { describeFiles } from './read-body';

/** Makes the answer from the stored row. If it throws, the write is taken back. */
type Respond = (row: Row) => unknown;

export function createRow(call: Call, sent: Row, respond: Respond): unknown {
  const { store, scope, endpoint } = call;
  const { schema, onCreate = {} } = endpoint.options;
  const { key } = store.source;
  const id = sent[key];
  if (!isBlank(id) && !isId(id)) throw refusal(400, `"${key}" must be a string or a number.`);
  const supplied = Object.fromEntries(
    [...scope.names, ...Object.keys(onCreate)].map((name) => [name, null]),
  );
  const body = takeRelations(store, sent, supplied);
  const scoped = scope.fieldsFor(body);
  const known = (): Row => ({ ...scoped, [key]: isId(id) ? id : sampleId(store, body) });

  return resume(store.registry.injector, parseWrite(schema, body, known), (parsed) => {
    const fields = mergeRows(store.fields.withDates(describeFiles(parsed)), scoped);
    const { table } = store;
    const { nextId } = table;
    try {
      // A schema may convert the id that was sent, or strip it.
      const given = isId(id) ? (parsed[key] ?? id) : undefined;
      const own = given ?? (Object.hasOwn(onCreate, key) ? null : store.newId(fields));
      // The key comes first, as it does in most APIs.
      const row = withValues(call, onCreate, mergeRows({ [key]: own }, fields, { [key]: own }));
      if (!isId(row[key])) throw refusal(400, `"${key}" must be a string or a number.`);
      return save(call, row, undefined, respond);
    } catch (error) {
      table.nextId = nextId;
      throw error;
    }
  });
}

/** @param find Finds the row, or throws. The row may change while a schema is awaited. */
export function changeRow(
  call: Call,
  find: () => Row,
  sent: Row,
  isPatch: boolean,
  respond: Respond,
): unknown {
  const { store, scope, endpoint } = call;
  const { schema, onUpdate } = endpoint.options;
  const { name, key } = store.source;
  const row = find();
  const { body, lasting } = readChange(call, row, sent);
  const fixed = [key, ...scope.names.filter((field) => !Array.isArray(row[field]))];
  const identity = Object.fromEntries(fixed.map((field) => [field, row[field]]));
  const isUntouched = (field: string): boolean =>
    lasting.has(field) && (!Object.hasOwn(body, field) || isSameJson(body[field], row[field]));
  const known = mergeRows(JSON.parse(JSON.stringify(pickFields(row, isUntouched))), identity);
  const parsing = isPatch
    ? parsePatch(name, schema, row, body, known)
    : parseReplacement(schema, body, known);

  return resume(store.registry.injector, parsing, (parsed) => {
    const previous = find();
    const written = pickFields(describeFiles(parsed), (field) => !Object.hasOwn(known, field));
    const fields = store.fields.withDates(written, previous);
    const kept = isPatch ? previous : pickFields(previous, (field) => lasting.has(field));
    const merged = mergeRows(isPatch ? previous : identity, fields, kept, fields);
    const next = mergeRows(withValues(call, onUpdate, merged, previous), identity);
    return save(call, next, previous, respond);
  });
}

/**
 * A body without what only an answer has, and the fields that a PUT keeps unless it names them:
 * those that the server sets, those that the view hides, and the keys of relations.
 */
function readChange(call: Call, row: Row, sent: Row): { body: Row; lasting: Set<string> } {
  const { store, endpoint } = call;
  const { onCreate, onUpdate, view } = endpoint.options;
  const lasting = new Set(Object.keys({ ...onCreate, ...onUpdate }));
  for (const { relation } of referencesOf(store, 'child')) {
    if (relation.enforce) lasting.add(relation.field);
  }
  const shown = view && presenterFor(call)(row);
  if (!isRecord(shown)) return { body: takeRelations(store, sent, row), lasting };

  for (const field of Object.keys(row)) {
    if (!Object.hasOwn(shown, field)) lasting.add(field);
  }
  const isAsShown = (field: string): boolean =>
    Object.hasOwn(shown, field) &&
    !isSameJson(shown[field], row[field]) &&
    isSameJson(shown[field], sent[field]) &&
    !relationNamed(store.source, field)?.enforce;
  // A field that the view masks or reformats keeps its stored value.
  for (const field of Object.keys(sent).filter(isAsShown)) lasting.add(field);
  const body = pickFields(sent, (field) => !isAsShown(field));
  return { body: takeRelations(store, body, row), lasting };
}

function withValues(call: Call, values: Options['onUpdate'], row: Row, previous?: Row): Row {
  const option = previous ? 'onUpdate' : 'onCreate';
  for (const [field, given] of Object.entries(values ?? {})) {
    const value =
      typeof given === 'function'
        ? given(row, call.request, { ...call.context, previous: previous as Row })
        : given;
    row = mergeRows(row, { [field]: atOnce(`${option}.${field}`, value) });
  }
  return row;
}

function save(call: Call, fields: Row, previous: Row | undefined, respond: Respond): unknown {
  const { store, endpoint } = call;
  const { name, key } = store.source;
  const { rows, usedIds } = store.table;
  const id = String(fields[key]);
  const address = String(fields[endpoint.key]);
  const isRenamed = endpoint.key !== key && address !== String(previous?.[endpoint.key]);
  const isAddressTaken =
    isRenamed && rows.holding(endpoint.key, address).some((it) => call.scope.holds(it));
  const taken = !previous && rows.has(id) ? key : isAddressTaken && endpoint.key;
  if (taken) {
    throw refusal(409, `"${name}" already has a row whose ${taken} is ${show(fields[taken])}.`);
  }
  const row = store.put(freezeRow(checkKeys(store, fields, previous)));
  try {
    return respond(row);
  } catch (error) {
    const wasUsed = usedIds.has(id);
    if (previous) store.put(previous);
    else store.remove(id);
    if (!wasUsed) usedIds.delete(id);
    throw error;
  }
}

/** An id like the one that a new row will get, for a schema to see. It uses none up. */
function sampleId({ table, source }: CollectionStore, row: Row): Id {
  const { idLike, nextId: next } = table;
  return idLike ?? source.options.generateId?.({ next, random: Math.random, row }) ?? next;
}
