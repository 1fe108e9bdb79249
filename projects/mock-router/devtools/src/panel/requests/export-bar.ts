import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { formatCount } from '../../format/format';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { CredentialsToggle } from './credentials-toggle';
import { RequestsStore } from './requests-store';

/** Downloads the requests that the filter shows. */
@Component({
  selector: 'mr-export-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CredentialsToggle],
  template: `
    <span>Export {{ count() }} as</span>
    <button (click)="download('json')">JSON</button>
    <button (click)="download('har')">HAR</button>
    <mr-credentials-toggle />
  `,
})
export class ExportBar {
  private readonly backend = inject(Backend);
  private readonly store = inject(RequestsStore);
  private readonly actions = inject(Actions);
  protected readonly count = computed(() => formatCount(this.store.list.items().length, 'request'));

  protected download(format: 'json' | 'har'): void {
    void this.actions.attempt(async () => {
      const { list, keepsCredentials } = this.store;
      const ids = list.items().map(({ id }) => id);
      this.actions.download(
        await this.backend.run('requestsFile', ids, format, keepsCredentials()),
      );
    });
  }
}
