import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Actions } from '../shell/actions';
import { SettingsStore } from './settings-store';

/** Owns up to the selections of a link or an earlier visit that have no effect. */
@Component({
  selector: 'mr-unmatched-remark',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (all().length) {
      <div class="remark">
        <p [title]="all().slice(0, 10).join('\\n')">
          A selection is stale, or waits for a lazy feature. {{ all()[0] }}
          @if (all().length > 1) {
            Settings lists {{ all().length - 1 }} more.
          }
        </p>
        <button (click)="actions.send('forgetUnmatched')">Forget</button>
      </div>
    }
  `,
})
export class UnmatchedRemark {
  private readonly store = inject(SettingsStore);
  protected readonly actions = inject(Actions);
  protected readonly all = computed(() => this.store.unmatched() ?? []);
}
