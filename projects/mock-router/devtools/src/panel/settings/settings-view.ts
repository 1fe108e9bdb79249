import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { Preferences, THEMES } from '../shell/preferences';
import { DelayField } from './delay-field';
import { ScenarioPicker } from './scenario-picker';
import { SessionList } from './session-list';
import { SettingsStore } from './settings-store';

const MOST_LISTED = 50;

@Component({
  selector: 'mr-settings-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DelayField, ScenarioPicker, SessionList],
  templateUrl: './settings-view.html',
})
export class SettingsView {
  private readonly backend = inject(Backend);
  protected readonly store = inject(SettingsStore);
  protected readonly actions = inject(Actions);
  protected readonly preferences = inject(Preferences);
  protected readonly themes = THEMES;
  protected readonly sessions = this.backend.watch('sessions', () => []);
  protected readonly percentReal = computed(() =>
    Math.round((this.store.settings()?.realityRatio ?? 0) * 100),
  );
  protected readonly changes = computed(() => {
    const all = [...this.store.changes()];
    const rest = all.splice(MOST_LISTED).length;
    return rest ? [...all, `and ${rest} more`] : all;
  });

  protected setSeed(text: string): void {
    void this.actions.attempt(() => {
      if (!/^(-?\d+)?$/.test(text.trim()))
        throw new Error(`"${text}" is no seed. Use a whole number.`);
      return this.backend.run('setSeed', text.trim() ? Number(text) : null);
    });
  }

  protected resetAll(): void {
    void this.actions.attempt(async () =>
      this.actions.offerUndo(
        'Selections and data are as configured.',
        await this.backend.run('resetAll'),
      ),
    );
  }
}
