import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { FixedDelay } from '../../contract/plain-delay';
import type { RouteRow } from '../../contract/routes-api';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { SettingsStore } from './settings-store';

/** The delay of a route, or with none the global one: milliseconds or a range. */
@Component({
  selector: 'mr-delay-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #field
      autocomplete="off"
      placeholder="as configured"
      title="Milliseconds, or a range such as 200-800"
      [id]="route() ? 'route-delay' : 'delay'"
      [class.changed]="text()"
      [attr.aria-label]="label()"
      [value]="text()"
      (change)="apply(field.value)"
    />
    <span class="muted">ms</span>
  `,
})
export class DelayField {
  private readonly backend = inject(Backend);
  private readonly settings = inject(SettingsStore).settings;
  private readonly actions = inject(Actions);
  readonly label = input.required<string>();
  readonly route = input<RouteRow>();

  protected readonly text = computed(() => {
    const { delay } = this.route() ?? this.settings() ?? {};
    return [delay ?? []].flat().join('-');
  });

  protected apply(text: string): void {
    void this.actions.attempt(() =>
      this.backend.run('setDelay', parseDelay(text.trim()), this.route()?.id ?? null),
    );
  }
}

function parseDelay(text: string): FixedDelay | null {
  if (!text) return null;
  const [, min, max] = /^(\d+)(?:\s*[-–]\s*(\d+))?\s*(?:ms)?$/.exec(text) ?? [];
  if (!min) throw new Error(`"${text}" is no delay. Use milliseconds, or a range such as 200-800.`);
  return max ? [Number(min), Number(max)] : Number(min);
}
