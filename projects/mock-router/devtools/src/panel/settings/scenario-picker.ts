import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Actions } from '../shell/actions';
import { SettingsStore } from './settings-store';

@Component({
  selector: 'mr-scenario-picker',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label for="scenario">Scenario</label>
    <select
      #picker
      id="scenario"
      [class.changed]="settings()?.scenario !== 'default'"
      (change)="actions.send('setScenario', picker.value)"
    >
      @for (name of settings()?.scenarios; track name) {
        <option [value]="name" [selected]="name === settings()?.scenario">{{ name }}</option>
      }
    </select>
  `,
})
export class ScenarioPicker {
  protected readonly actions = inject(Actions);
  protected readonly settings = inject(SettingsStore).settings;
}
