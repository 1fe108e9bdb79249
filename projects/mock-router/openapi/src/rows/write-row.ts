import type { Row } from '../plan/api-data';
import { isDerived } from '../plan/is-derived';
import { isRecord, own } from '../plan/is-record';
import { aliasedFields } from './aliased-fields';
import { changeKey } from './change-key';
import { newKey } from './new-key';
import { Refusal } from './refusal';
import { serverFields } from './server-fields';
import { storable } from './storable';
import { holds, type Key, type Store } from './store';

const LABELS = ['username', 'name', 'slug', 'code', 'title'];

/** Stores requests: their plain fields as sent, and an embedded row as its key. */
export class Writer {
  constructor(private readonly store: Store) {}

  /** @param fixed Fields that the URL or the plan decides, whatever the body says. */
  create(resource: string, body: Row, fixed: Row = {}): Row {
    const { store } = this;
    const { key, unique = [] } = store.plan.resources[resource];
    const { blank, writable } = store.data.resources[resource];
    const asked = writable.includes(key) ? (body[key] as Key | undefined) : undefined;
    this.checkUnique(resource, { ...body, ...fixed, [key]: asked });
    // A form sends 0 or '' for the id of a row that has none yet.
    const isFree = asked && (unique.includes(key) || !store.rows(resource).has(asked));
    const sent = {
      ...this.fields(resource, body, blank),
      ...(isFree && { [key]: asked }),
      ...fixed,
    };
    const fields = { ...blank, ...sent, ...serverFields(store, resource, sent, true) };
    const row = store
      .rows(resource)
      .insert({ ...fields, [key]: fields[key] ?? newKey(store, resource) });
    this.adoptChildren(resource, row, body);
    return row;
  }

  update(resource: string, row: Row, body: Row, fixed: Row = {}): Row {
    const { store } = this;
    const { key, unique = [] } = store.plan.resources[resource];
    // A name or a code that serves as the key can be edited, and an id cannot.
    const isEditable =
      unique.includes(key) && store.data.resources[resource].writable.includes(key);
    const next = (isEditable && (body[key] as Key | undefined)) || store.keyOf(resource, row);
    this.checkUnique(resource, { ...body, [key]: next }, row);
    const sent = { ...this.fields(resource, body, row), ...fixed };
    const fields = { ...sent, ...serverFields(store, resource, sent, false) };
    this.adoptChildren(resource, row, body);
    changeKey(store, resource, store.keyOf(resource, row), next);
    return store.rows(resource).update(next, fields) ?? row;
  }

  /** @param row What the row has before this write. */
  private fields(resource: string, body: Row, row: Row): Row {
    const { store } = this;
    const { key } = store.plan.resources[resource];
    const { blank, writable, shape } = store.data.resources[resource];
    const embedded: [string, unknown][] = [];
    const plain: [string, unknown][] = [];
    const sent = Object.entries(body).filter(
      ([name]) => writable.includes(name) || writable.includes('*'),
    );
    const aliased = Object.entries(aliasedFields(store, resource, body, row));
    for (const [name, value] of [...sent, ...aliased]) {
      const rule = store.rule(resource, name);
      if (name === key || rule?.is === 'alias') continue;
      // An update that sends null for what every answer must have means "no change".
      if (value === null && shape.required?.includes(name) && own(blank, name) !== null) continue;
      if (rule?.is === 'related') embedded.push([rule.via, this.keys(resource, rule.via, value)]);
      else if (rule?.is === 'reference') plain.push([name, this.keys(resource, name, value)]);
      else if (!isDerived(rule)) plain.push([name, storable(store, resource, name, value)]);
    }
    return Object.fromEntries([...embedded, ...plain].filter(([, value]) => value !== undefined));
  }

  private keys(resource: string, via: string, value: unknown): unknown {
    const { to, many } = this.store.reference(resource, via);
    const keys = [value ?? []].flat().map((item) => this.keyOf(to, item));
    return many ? [...new Set(keys)] : (keys[0] ?? null);
  }

  /** An embedded row that is not stored yet is added, as an ORM's cascade would. */
  private keyOf(resource: string, value: unknown): unknown {
    const { store } = this;
    const row = isRecord(value)
      ? (this.stored(resource, value) ?? this.create(resource, value))
      : (store.find(resource, value) ?? this.named(resource, value));
    return row ? store.keyOf(resource, row) : value;
  }

  /** A request may send the names of tags, where answers embed the tags. A new name is a new row. */
  private named(resource: string, value: unknown): Row | undefined {
    const { store } = this;
    const { shape, sampleKey } = store.data.resources[resource];
    if (typeof value !== 'string') return undefined;
    const labels = LABELS.filter((field) => own(shape.properties, field));
    const row = labels.map((field) => store.find(resource, value, field)).find(Boolean);
    const isNoKey = typeof sampleKey === 'number' && Number.isNaN(Number(value));
    const isNew = !row && isNoKey && labels[0] === 'name';
    return isNew ? this.create(resource, {}, { name: value }) : row;
  }

  private stored(resource: string, sent: Row): Row | undefined {
    const { store } = this;
    const { key, unique = [] } = store.plan.resources[resource];
    const named = [key, ...unique].filter((field) => sent[field]);
    for (const field of named) {
      const row = store.find(resource, sent[field], field);
      if (row) return row;
    }
    const plain = Object.entries(sent).filter(([f, v]) => f !== key && typeof v !== 'object');
    return named.length ? undefined : store.rows(resource).first(Object.fromEntries(plain));
  }

  /** Children that a write leaves out stay, since apps send rows back without their relations. */
  private adoptChildren(resource: string, row: Row, body: Row): void {
    const { store } = this;
    const key = store.keyOf(resource, row);
    for (const field of store.data.resources[resource].writable) {
      const rule = store.rule(resource, field);
      const children = own(body, field);
      if (rule?.is !== 'children' || !Array.isArray(children)) continue;
      const { many } = store.reference(rule.of, rule.via);
      const childKey = store.plan.resources[rule.of].key;
      for (const sent of children) {
        const child = store.find(rule.of, isRecord(sent) ? sent[childKey] : sent);
        if (!child) {
          if (isRecord(sent)) this.create(rule.of, sent, { [rule.via]: many ? [key] : key });
        } else if (!holds(child[rule.via], key)) {
          const link = many ? [child[rule.via] ?? [], key].flat() : key;
          store.rows(rule.of).update(store.keyOf(rule.of, child), { [rule.via]: link });
        }
      }
    }
  }

  private checkUnique(resource: string, sent: Row, self?: Row): void {
    const { store } = this;
    for (const path of store.plan.resources[resource].unique ?? []) {
      const other = store.find(resource, sent[path], path);
      if (!other || (self && store.keyOf(resource, other) === store.keyOf(resource, self)))
        continue;
      const issue = { in: 'body', path, message: 'is already taken' } as const;
      throw new Refusal([409, 422, 400], `${path} ${issue.message}.`, [issue]);
    }
  }
}
