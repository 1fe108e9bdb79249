import { computed, inject, Injectable } from '@angular/core';
import type { RouteRow } from '../../contract/routes-api';
import { ListModel } from '../list/list-model';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { Preferences } from '../shell/preferences';
import { neighbour } from '../shell/tabs';

/** Long enough to see a loading state. */
export const ONE_CLICK_DELAY = 2000;

/** The list of routes, and the switches of each. */
@Injectable({ providedIn: 'root' })
export class RoutesStore {
  private readonly actions = inject(Actions);
  private readonly view = inject(Preferences).view;
  /** What a route answered before its "500" or "Real" was pressed. */
  private readonly variantBefore = new Map<string, string>();

  readonly routes = inject(Backend).watch('routes', () => this.view() === 'Routes' && []);
  readonly list = new ListModel(
    computed(() => this.routes() ?? []),
    ({ id }) => id,
    ({ method, url, name = '', description = '', variant, hiddenBy }) =>
      `${method} ${url} ${name} ${description} ${variant} ${hiddenBy ? 'hidden' : ''}`,
  );

  select(route: RouteRow, variant: string): void {
    this.actions.send('select', route.id, variant);
  }

  stepVariant(route: RouteRow, by: 1 | -1): void {
    const names = route.variants.map(({ name }) => name);
    this.select(route, neighbour(names, route.variant, by));
  }

  isOn(route: RouteRow, variant: string): boolean {
    return route.variant === nameOf(route, variant);
  }

  toggleVariant(route: RouteRow, variant: '500' | 'real'): void {
    if (this.isOn(route, variant)) {
      this.select(route, this.variantBefore.get(route.id) ?? 'default');
      this.variantBefore.delete(route.id);
      return;
    }
    const isForced = this.isOn(route, '500') || this.isOn(route, 'real');
    if (!isForced) this.variantBefore.set(route.id, route.variant);
    this.select(route, nameOf(route, variant));
  }

  toggleDelay(route: RouteRow): void {
    this.actions.send('setDelay', route.delay === null ? ONE_CLICK_DELAY : null, route.id);
  }

  toggleEnabled(route: RouteRow): void {
    this.actions.send('setEnabled', route.id, !route.enabled);
  }
}

/** A route's own variant may stand in for a built-in one under an alias. */
function nameOf({ variants }: RouteRow, wanted: string): string {
  if (variants.some(({ name }) => name === wanted)) return wanted;
  return variants.find(({ aliases }) => aliases?.includes(wanted))?.name ?? wanted;
}
