import { TitleCasePipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { rxResource, takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type Params, Router } from '@angular/router';
import { debounceTime, Subject } from 'rxjs';
import { Action } from '../ui/action';
import { ActionError } from '../ui/action-error';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Pager } from '../ui/pager';
import { Placeholder } from '../ui/placeholder';
import { Toasts } from '../ui/toasts';
import { LiveStatus } from './live-status';
import { ORDER_STATUSES } from './order';
import { OrderStats } from './order-stats';
import { OrderTable } from './order-table';
import { type OrderPage, OrdersApi, PAGE_SIZE } from './orders-api';

const TYPING_PAUSE_MS = 200;

@Component({
  selector: 'app-order-list',
  imports: [
    ActionError,
    Icon,
    LiveStatus,
    LoadState,
    OrderStats,
    OrderTable,
    Pager,
    Placeholder,
    TitleCasePipe,
  ],
  templateUrl: './order-list.html',
  styleUrl: './order-list.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderList {
  private readonly api = inject(OrdersApi);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);

  // Bound to the query string, so that Back and a reload keep the place in the list.
  readonly search = input<string>();
  readonly status = input<string>();
  readonly page = input(1, {
    transform: (value?: string) => Math.max(1, parseInt(value ?? '') || 1),
  });

  protected readonly statuses = ORDER_STATUSES;
  protected readonly pageSize = PAGE_SIZE;
  protected readonly typed = new Subject<string>();
  protected readonly shipping = new Action();
  protected readonly summary = rxResource({ stream: () => this.api.summary() });
  protected readonly list = rxResource({
    params: () => ({ search: this.search(), status: this.status(), page: this.page() }),
    stream: ({ params }) => this.api.list(params),
  });
  /** The last page stays in view while the next one loads. */
  protected readonly shown = linkedSignal<unknown, OrderPage | undefined>({
    source: this.list.status,
    computation: (status, previous) => {
      if (status === 'loading') return previous?.value;
      return this.list.hasValue() ? this.list.value() : undefined;
    },
  });
  /** A live update takes from the selection only what can no longer be shipped. */
  protected readonly selected = linkedSignal<OrderPage | undefined, number[]>({
    source: this.shown,
    computation: (shown, previous) =>
      (previous?.value ?? []).filter((id) =>
        shown?.orders.some((order) => order.id === id && order.status === 'paid'),
      ),
  });
  protected readonly isNarrowed = computed(
    () => !!this.search() || !!this.status() || this.page() > 1,
  );

  constructor() {
    this.typed
      .pipe(debounceTime(TYPING_PAUSE_MS), takeUntilDestroyed())
      .subscribe((search) => this.show({ search: search || null }));
  }

  protected show(changes: Params): void {
    const queryParams = { page: null, ...changes };
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl: true });
  }

  protected reload(): void {
    this.list.reload();
    this.summary.reload();
  }

  protected ship(): void {
    const ids = this.selected();
    this.shipping.run(this.api.ship(ids), () => {
      this.toasts.show(ids.length === 1 ? 'Shipped 1 order' : `Shipped ${ids.length} orders`);
      this.selected.set([]);
      this.reload();
    });
  }
}
