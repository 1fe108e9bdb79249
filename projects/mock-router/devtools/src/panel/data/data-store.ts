import { computed, inject, Injectable, signal } from '@angular/core';
import type { CollectionSummary, Row, RowId } from '../../contract/data-api';
import { reasonOf } from '../../setup/devtools-error';
import { ListModel } from '../list/list-model';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { Preferences } from '../shell/preferences';

/** An edit that is not saved yet: of one row, or with no `id` of all. */
export interface Draft {
  readonly collection: string;
  readonly id?: RowId;
  text: string;
}

/** A text field gets sluggish past this many characters. */
const MOST_EDITED = 1_000_000;

/** The rows of the chosen collection, and the changes to them. Each change can be undone. */
@Injectable({ providedIn: 'root' })
export class DataStore {
  private readonly backend = inject(Backend);
  private readonly view = inject(Preferences).view;
  private readonly actions = inject(Actions);
  private readonly texts = new WeakMap<Row, string>();

  private readonly summaries = this.backend.watch('collections', () => []);
  readonly collections = computed(() => this.summaries() ?? []);
  private readonly name = signal('');
  readonly current = computed(
    (): CollectionSummary | undefined =>
      this.collections().find(({ name }) => name === this.name()) ?? this.collections().at(0),
  );
  private readonly answer = this.backend.watch('rows', () => {
    const current = this.current();
    return this.view() === 'Data' && !!current && [current.name];
  });
  readonly isLoaded = computed(() => this.answer()?.collection === this.current()?.name);
  readonly rows = computed(() => (this.isLoaded() && this.answer()?.rows) || []);
  readonly list = new ListModel(
    this.rows,
    // As text, since a key that leads here may be '7' for the row 7.
    (row) => String(row[this.current()?.key ?? '']),
    (row) => this.textOf(row),
  );
  readonly draft = signal<Draft | null>(null);

  choose(name: string): void {
    this.name.set(name);
    this.list.query.set('');
    this.list.close();
  }

  /** Opens the row that a key leads to. */
  follow(collection: string, id: RowId): void {
    this.choose(collection);
    this.list.open();
    this.list.activeKey.set(String(id));
  }

  edit(row?: Row): void {
    if (!this.isLoaded()) throw new Error('The rows are still loading. Try again in a moment.');
    const { name, key } = this.current() as CollectionSummary;
    const text = JSON.stringify(row ?? this.rows(), null, 2);
    if (text.length > MOST_EDITED) {
      throw new Error(
        'This is too much to edit here. Edit one row, or download the rows, edit the file and load it.',
      );
    }
    this.draft.set({ collection: name, id: row?.[key] as RowId | undefined, text });
  }

  async save({ collection, id, text }: Draft): Promise<void> {
    const value = parseJson(text, 'The text');
    const change = await (id === undefined
      ? this.backend.run('replaceRows', collection, value)
      : this.backend.run('replaceRow', collection, id, value));
    this.actions.offerUndo(`Saved ${collection}.`, change);
    this.draft.set(null);
  }

  async remove(row: Row): Promise<void> {
    const { name, key } = this.current() as CollectionSummary;
    const change = await this.backend.run('removeRow', name, row[key] as RowId);
    this.actions.offerUndo('Deleted the row.', change);
  }

  async reset(): Promise<void> {
    const { name } = this.current() as CollectionSummary;
    this.actions.offerUndo(`Reset ${name}.`, await this.backend.run('resetRows', name));
  }

  /** Takes a snapshot, or an array of rows for the chosen collection. */
  async load(file: File): Promise<void> {
    const value = parseJson(await file.text(), file.name);
    const current = this.current();
    if (Array.isArray(value) && current) {
      const change = await this.backend.run('replaceRows', current.name, value);
      return this.actions.offerUndo(`Loaded ${file.name} into ${current.name}.`, change);
    }
    this.actions.offerUndo(`Loaded ${file.name}.`, await this.backend.run('loadSnapshot', value));
  }

  /** Rows are frozen, so a search while the app writes reads only the new ones. */
  private textOf(row: Row): string {
    let text = this.texts.get(row);
    if (text === undefined) this.texts.set(row, (text = JSON.stringify(Object.values(row))));
    return text;
  }
}

function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`${what} is not valid JSON: ${reasonOf(error)}`);
  }
}
