import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Row, RowId } from '../../contract/data-api';
import type { Shown } from '../../contract/shown';
import { formatShown } from '../../format/format';
import { Grid } from '../list/grid';
import { GridRow } from '../list/grid-row';
import { SearchBox } from '../list/search-box';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { Focus } from '../shell/focus';
import { CloseButton } from '../shell/close-button';
import { Keys } from '../shell/keys';
import { neighbour } from '../shell/tabs';
import { Viewer } from '../text/viewer';
import { DataStore } from './data-store';
import { JsonEditor } from './json-editor';

const ROWS_SAMPLED = 50;
const LEAST_COLUMN_WIDTH = 110;
const MOST_CELL_LENGTH = 100;
const MOST_LINKS = 30;

@Component({
  selector: 'mr-data-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CloseButton, Grid, GridRow, JsonEditor, SearchBox, Viewer],
  templateUrl: './data-view.html',
})
export class DataView {
  private readonly backend = inject(Backend);
  private readonly actions = inject(Actions);
  private readonly focus = inject(Focus);
  protected readonly store = inject(DataStore);
  protected readonly list = this.store.list;

  private readonly fields = computed(() => {
    const names = this.store.rows().slice(0, ROWS_SAMPLED).flatMap(Object.keys);
    return [...new Set([this.store.current()?.key ?? '', ...names])];
  });
  protected readonly summary = computed(() =>
    formatShown(this.list.items().length, this.store.rows().length, 'row'),
  );
  protected readonly shown = computed((): Shown => ({
    text: JSON.stringify(this.list.opened(), null, 2),
    language: 'json',
  }));
  /** The keys in the open row, by field, for those collections that the panel has. */
  protected readonly links = computed(() => {
    const row = this.list.opened() ?? {};
    return Object.keys(row).flatMap((field) => {
      const collection = this.targetOf(field);
      const ids = [row[field]].flat().filter(isId).slice(0, MOST_LINKS);
      return collection && ids.length ? { field, collection, ids } : [];
    });
  });

  constructor() {
    inject(Keys).add({
      ' ': () => this.list.toggle(),
      ArrowLeft: () => this.stepCollection(-1),
      ArrowRight: () => this.stepCollection(1),
      e: () => this.download(),
      y: () => this.copyRow(),
    });
  }

  /** As many as fit; the detail shows the rest. */
  protected columns(width: number): string[] {
    return this.fields().slice(0, Math.max(2, Math.floor(width / LEAST_COLUMN_WIDTH)));
  }

  protected cell(row: Row, field: string): string {
    const value = Object.hasOwn(row, field) ? row[field] : undefined;
    const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
    return text.slice(0, MOST_CELL_LENGTH);
  }

  protected linkIn(row: Row, field: string): { collection: string; id: RowId } | undefined {
    const [collection, id] = [this.targetOf(field), row[field]];
    return collection && isId(id) ? { collection, id } : undefined;
  }

  protected follow(collection: string, id: RowId, event: Event): void {
    // Or the row that was clicked would be picked, in the other collection.
    event.stopPropagation();
    void this.actions.attempt(async () => {
      if (!(await this.backend.run('hasRow', collection, id))) {
        throw new Error(`This key leads nowhere: ${collection} has no row ${id}.`);
      }
      this.store.follow(collection, id);
      this.focus.to('[data-main]');
    });
  }

  protected edit(row?: Row): void {
    void this.actions.attempt(() => this.store.edit(row));
    this.focus.to('textarea');
  }

  protected reset(): void {
    void this.actions.attempt(() => this.store.reset());
  }

  protected remove(row: Row): void {
    void this.actions.attempt(() => this.store.remove(row));
  }

  protected download(): void {
    const current = this.store.current();
    if (!current) return;
    void this.actions.attempt(async () =>
      this.actions.download(await this.backend.run('rowsFile', current.name)),
    );
  }

  protected saveSnapshot(): void {
    void this.actions.attempt(async () =>
      this.actions.download(await this.backend.run('snapshotFile')),
    );
  }

  protected load(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Or choosing the same file again would not count as a change.
    input.value = '';
    if (file) void this.actions.attempt(() => this.store.load(file));
  }

  private targetOf(field: string): string | undefined {
    const references = this.store.current()?.references ?? {};
    return this.store.collections().find(({ name }) => name === references[field])?.name;
  }

  private copyRow(): void {
    const row = this.list.active();
    if (row)
      void this.actions.attempt(() => this.actions.copy(JSON.stringify(row, null, 2), 'the row'));
  }

  private stepCollection(by: 1 | -1): void {
    const current = this.store.current();
    if (current) this.store.choose(neighbour(this.store.collections(), current, by).name);
  }
}

function isId(value: unknown): value is RowId {
  return typeof value === 'number' || (typeof value === 'string' && value !== '');
}
