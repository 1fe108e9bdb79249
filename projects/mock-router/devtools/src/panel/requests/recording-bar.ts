import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { RecordingState } from '../../contract/recording-api';
import { formatCount } from '../../format/format';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { CredentialsToggle } from './credentials-toggle';
import { RequestsStore } from './requests-store';

@Component({
  selector: 'mr-recording-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CredentialsToggle],
  templateUrl: './recording-bar.html',
})
export class RecordingBar {
  private readonly backend = inject(Backend);
  private readonly store = inject(RequestsStore);
  protected readonly actions = inject(Actions);
  readonly recording = input.required<RecordingState>();
  protected readonly count = computed(() => formatCount(this.recording().count, 'real answer'));

  protected download(): void {
    void this.actions.attempt(async () =>
      this.actions.download(await this.backend.run('recordingFile', this.store.keepsCredentials())),
    );
  }
}
