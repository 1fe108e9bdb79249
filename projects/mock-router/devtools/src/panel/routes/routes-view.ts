import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { RouteRow } from '../../contract/routes-api';
import { describeDelay } from '../../format/describe-delay';
import { formatShown } from '../../format/format';
import { Grid } from '../list/grid';
import { GridRow } from '../list/grid-row';
import { SearchBox } from '../list/search-box';
import { ScenarioPicker } from '../settings/scenario-picker';
import { UnmatchedRemark } from '../settings/unmatched-remark';
import { Keys } from '../shell/keys';
import { RouteDetail } from './route-detail';
import { ONE_CLICK_DELAY, RoutesStore } from './routes-store';

@Component({
  selector: 'mr-routes-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Grid, GridRow, RouteDetail, ScenarioPicker, SearchBox, UnmatchedRemark],
  templateUrl: './routes-view.html',
})
export class RoutesView {
  protected readonly store = inject(RoutesStore);
  protected readonly list = this.store.list;
  protected readonly summary = computed(() =>
    formatShown(this.list.items().length, this.store.routes()?.length ?? 0, 'route'),
  );

  constructor() {
    const { store, list } = this;
    const onActive = (command: (route: RouteRow) => void) => (): void => {
      const route = list.active();
      if (route) command(route);
    };
    inject(Keys).add({
      ' ': onActive((route) => store.toggleEnabled(route)),
      ArrowLeft: onActive((route) => store.stepVariant(route, -1)),
      ArrowRight: onActive((route) => store.stepVariant(route, 1)),
      d: onActive((route) => store.toggleDelay(route)),
      5: onActive((route) => store.toggleVariant(route, '500')),
      r: onActive((route) => store.toggleVariant(route, 'real')),
    });
  }

  protected hitsOf({ hits }: RouteRow): number {
    return Object.values(hits).reduce((sum, count) => sum + count, 0);
  }

  protected delayTitle({ delay }: RouteRow): string {
    return delay === null
      ? `Delay by ${ONE_CLICK_DELAY} ms (d)`
      : `Delay: ${describeDelay(delay)} (d)`;
  }
}
