import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import type { RequestRow } from '../../contract/requests-api';
import { formatBytes, formatDuration, formatShown } from '../../format/format';
import { STATUS_FILTERS, type StatusFilter, statusOf } from '../../format/status-of';
import { Grid } from '../list/grid';
import { GridRow } from '../list/grid-row';
import { SearchBox } from '../list/search-box';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { Focus } from '../shell/focus';
import { Icon } from '../shell/icon';
import { Keys } from '../shell/keys';
import { DriftReport } from './drift-report';
import { ExportBar } from './export-bar';
import { RecordingBar } from './recording-bar';
import { RequestDetail } from './request-detail';
import { RequestsStore } from './requests-store';

/** Shown even with a count of 0, so that the row of filters seldom moves. */
const USUAL_FILTERS: StatusFilter[] = ['All', '2xx', '4xx', '5xx'];

@Component({
  selector: 'mr-requests-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DriftReport, ExportBar, Grid, GridRow, Icon, RecordingBar, RequestDetail, SearchBox],
  templateUrl: './requests-view.html',
})
export class RequestsView {
  private readonly backend = inject(Backend);
  private readonly actions = inject(Actions);
  private readonly focus = inject(Focus);
  protected readonly store = inject(RequestsStore);
  protected readonly list = this.store.list;
  protected readonly recording = this.store.recording;
  protected readonly showsExport = signal(false);
  protected readonly showsDrift = signal(false);
  protected readonly statusOf = statusOf;
  protected readonly formatBytes = formatBytes;
  protected readonly formatDuration = formatDuration;

  protected readonly filters = computed(() =>
    (Object.keys(STATUS_FILTERS) as StatusFilter[])
      .map((name) => ({ name, count: this.store.entries().filter(STATUS_FILTERS[name]).length }))
      .filter(
        ({ name, count }) => count || USUAL_FILTERS.includes(name) || name === this.store.status(),
      ),
  );
  protected readonly summary = computed(() => {
    const shown = this.list.items();
    const mocked = shown.filter(({ source }) => source === 'mock').length;
    return [
      formatShown(shown.length, this.store.entries().length, 'request'),
      `${mocked} mock`,
      `${shown.length - mocked} real`,
      formatBytes(shown.reduce((sum, { responseSize }) => sum + responseSize, 0)),
    ];
  });

  constructor() {
    const { list, store } = this;
    inject(Keys).add({
      ' ': () => list.toggle(),
      c: () => store.clear(),
      e: () => this.toggleExport(),
      y: () => list.active() && this.copyBody(list.active() as RequestRow),
      Y: () => list.active() && store.copyAsCurl(list.active() as RequestRow),
      Escape: () => this.showsExport() && this.toggleExport(),
    });
  }

  protected toggleExport(): void {
    this.showsExport.update((shows) => !shows);
    if (this.showsExport()) this.focus.to('mr-export-bar button');
  }

  protected toggleRecording(): void {
    this.actions.send('setRecording', !this.recording()?.isRecording);
  }

  /** Who answered, beyond "mock" or "real". */
  protected answeredBy({ middleware, route, variant, source }: RequestRow): string {
    if (middleware !== undefined) return middleware;
    if (source === 'real' || variant === 'default' || !variant) return route ?? '';
    return `${route} · ${variant}`;
  }

  private copyBody({ id }: RequestRow): void {
    void this.actions.attempt(async () =>
      this.actions.copy(await this.backend.run('responseText', id), 'the response body'),
    );
  }
}
