import { show } from '../../contract/mock-error';
import type { Row } from '../../state/check-rows';
import { idsAt } from '../rows/field-index';
import type { CollectionStore } from '../store/collection-store';
import { type Reference, referencesOf } from './references';

/** What the parameters in a collection's url mean for one request. */
export class Scope {
  /** The parameters that name a field, which a row must share with the URL. */
  readonly names: string[] = [];
  /** Says which parent the URL names in vain. */
  missing?: string;
  private readonly parents: { store: CollectionStore; row: Row }[] = [];
  private readonly keys = new Map<string, unknown>();

  constructor(
    private readonly store: CollectionStore,
    params: readonly string[],
    private readonly values: Readonly<Record<string, string>>,
  ) {
    // From the right, since `owners/:ownerId/pets/:petId/visits` knows the owner through the pet.
    for (let i = params.length - 1; i >= 0; i--) this.resolve(params[i]);
  }

  holds(row: Row): boolean {
    return this.names.every((name) => this.isAt(row, name));
  }

  /** Its rows, or nothing where it does not narrow them. */
  rows(): Row[] | undefined {
    const { names, values, store } = this;
    if (!names.length) return undefined;
    for (const name of names.filter((name) => !this.keys.has(name) && !store.fields.has(name))) {
      const remedy = `Name ":${name}" after the field that it means`;
      store.fields.warnOfMissing(name, `every list is empty. ${remedy}`);
    }
    const last = names[names.length - 1];
    return store.table.rows.holding(last, values[last]).filter((row) => this.holds(row));
  }

  /** The fields that put a row in the scope, typed as they are in the other rows. */
  fieldsFor(body: Row): Row {
    const { store, names, values, keys } = this;
    if (!names.length) return {};
    const other = store.startingRows.at(0) ?? store.table.rows.first();
    const entries = names.map((name) => {
      const text = values[name];
      const model = other?.[name] ?? body[name];
      const isNumber = Number.isFinite(+text) && String(+text) === text;
      const key = keys.get(name) ?? (isNumber && typeof model !== 'string' ? +text : text);
      if (!Array.isArray(model) && !Array.isArray(key)) return [name, key];
      const list = Array.isArray(body[name]) ? body[name] : [];
      return [name, this.isAt(body, name) ? list : list.concat(key)];
    });
    return Object.fromEntries(entries);
  }

  private isAt(row: Row, name: string): boolean {
    const text = this.values[name];
    return row[name] != null && (String(row[name]) === text || idsAt(row, name).includes(text));
  }

  private resolve(name: string): void {
    const { store } = this;
    const own = referenceAt(store, name);
    if (!own && !store.fields.has(name)) {
      // A parent further in was not found, so there is nothing to compare with.
      if (this.missing) return;
      for (const parent of this.parents) {
        const reference = referenceAt(parent.store, name);
        if (!reference && !parent.store.fields.has(name)) continue;
        if (this.isAt(parent.row, name)) this.findParent(reference, name);
        else this.miss(parent.store, parent.row[parent.store.source.key], name);
        return;
      }
    }
    this.names.unshift(name);
    const key = this.findParent(own, name);
    if (key !== undefined)
      this.keys.set(name, own?.relation.kind === 'belongsToMany' ? [key] : key);
  }

  /** Returns the parent's key. */
  private findParent(reference: Reference | undefined, name: string): unknown {
    if (!reference) return undefined;
    const { parent: store, relation } = reference;
    const row = store.table.rows.get(this.values[name]);
    if (row) this.parents.push({ store, row });
    else if (relation.enforce) this.miss(store, this.values[name]);
    return row?.[store.source.key];
  }

  private miss({ source }: CollectionStore, id: unknown, also?: string): void {
    const more = also ? ` and whose ${also} is ${show(this.values[also])}` : '';
    this.missing ??= `"${source.name}" has no row whose ${source.key} is ${show(id)}${more}.`;
  }
}

function referenceAt(store: CollectionStore, field: string): Reference | undefined {
  return referencesOf(store, 'child').find(({ relation }) => relation.field === field);
}
