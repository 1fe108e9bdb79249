import { ChangeDetectionStrategy, Component, inject, output, signal } from '@angular/core';
import type { DriftReport as Report } from '../../contract/requests-api';
import { reasonOf } from '../../setup/devtools-error';
import { Backend } from '../runtime/backend';
import { CloseButton } from '../shell/close-button';
import { Keys } from '../shell/keys';

/** Compares the mocked GETs of the log with the real backend when it opens, and when asked again. */
@Component({
  selector: 'mr-drift-report',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CloseButton],
  templateUrl: './drift-report.html',
})
export class DriftReport {
  private readonly backend = inject(Backend);
  readonly closed = output();
  protected readonly report = signal<Report | null>(null);

  constructor() {
    inject(Keys).add({ Escape: () => this.closed.emit() });
    queueMicrotask(() => void this.compare());
  }

  protected async compare(): Promise<void> {
    this.report.set(null);
    try {
      this.report.set(await this.backend.run('compareWithReal'));
    } catch (error) {
      this.report.set({ verdict: 'Not compared', drift: [], note: reasonOf(error) });
    }
  }
}
