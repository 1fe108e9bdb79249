import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { RouteRow } from '../../contract/routes-api';
import { Backend } from '../runtime/backend';
import { DelayField } from '../settings/delay-field';
import { Actions } from '../shell/actions';
import { CloseButton } from '../shell/close-button';
import { Viewer } from '../text/viewer';
import { RoutesStore } from './routes-store';

/** A route's description and conditions, and what its variant answers. It never runs a handler. */
@Component({
  selector: 'mr-route-detail',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CloseButton, DelayField, Viewer],
  templateUrl: './route-detail.html',
})
export class RouteDetail {
  protected readonly actions = inject(Actions);
  protected readonly store = inject(RoutesStore);
  readonly route = input.required<RouteRow>();

  protected readonly variant = computed(() => {
    const { variants, variant } = this.route();
    return variants.find(({ name }) => name === variant) ?? variants[0];
  });
  protected readonly shown = inject(Backend).watch('preview', () => [
    this.route().id,
    this.variant().name,
  ]);
  protected readonly caption = computed(() => {
    const { status, isLastAnswer } = this.shown() ?? {};
    return (isLastAnswer ? 'Last answer' : 'Preview') + (status ? ` · ${status}` : '');
  });
}
