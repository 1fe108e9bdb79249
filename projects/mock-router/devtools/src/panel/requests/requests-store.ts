import { computed, inject, Injectable, signal } from '@angular/core';
import type { RequestRow } from '../../contract/requests-api';
import { STATUS_FILTERS, type StatusFilter, statusOf } from '../../format/status-of';
import { ListModel } from '../list/list-model';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { Preferences } from '../shell/preferences';

/** The log as the panel shows it, and the recording. */
@Injectable({ providedIn: 'root' })
export class RequestsStore {
  private readonly backend = inject(Backend);
  private readonly actions = inject(Actions);
  private readonly view = inject(Preferences).view;

  readonly log = this.backend.watch('requests', () => this.view() === 'Requests' && []);
  readonly recording = this.backend.watch('recording', () => this.view() === 'Requests' && []);
  readonly status = signal<StatusFilter>('All');
  readonly keepsCredentials = signal(false);
  readonly entries = computed(() => this.log() ?? []);
  readonly list = new ListModel(
    computed(() => this.entries().filter(STATUS_FILTERS[this.status()])),
    ({ id }) => id,
    (entry) =>
      [
        entry.method,
        entry.url,
        statusOf(entry).text,
        entry.source,
        entry.route,
        entry.variant,
      ].join(' '),
  );

  clear(): void {
    this.actions.send('clearRequests');
  }

  copyAsCurl({ id }: RequestRow): void {
    void this.actions.attempt(async () => {
      const { text, isRedacted } = await this.backend.run('curl', id, this.keepsCredentials());
      await this.actions.copy(text, isRedacted ? 'as curl, without credentials' : 'as curl');
    });
  }
}
