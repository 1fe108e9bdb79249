import { ChangeDetectionStrategy, Component, inject, output, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { auditTime, filter } from 'rxjs';
import { LiveOrders } from './live-orders';
import type { OrderNews } from './order';

const BURST_MS = 200;

/** Says whether the list is live, and what has last happened to an order. */
@Component({
  selector: 'app-live-status',
  template: `
    <span
      class="badge"
      [class.green]="state() === 'Live'"
      [class.amber]="state() === 'Reconnecting…'"
    >
      {{ state() }}
    </span>
    <span class="muted">{{ latest() }}</span>
  `,
  styles: ':host { display: flex; align-items: center; gap: 0.5rem; font-size: 0.8125rem }',
  host: { 'aria-live': 'polite' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LiveStatus {
  /** The orders have changed, or may have while the socket was closed. */
  readonly stale = output();

  protected readonly state = signal<'Connecting…' | 'Live' | 'Reconnecting…'>('Connecting…');
  protected readonly latest = signal('');

  constructor() {
    inject(LiveOrders)
      .follow()
      .pipe(
        filter((event) => this.take(event)),
        auditTime(BURST_MS),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.stale.emit());
  }

  /** Returns whether the list is stale. */
  private take(event: OrderNews | 'open' | 'closed'): boolean {
    if (typeof event === 'object') {
      const what = { added: 'has come in', changed: `is ${event.status}`, removed: 'was deleted' };
      this.latest.set(`#${event.id} ${what[event.type]}`);
      return true;
    }
    const isBack = event === 'open' && this.state() === 'Reconnecting…';
    this.state.set(event === 'open' ? 'Live' : 'Reconnecting…');
    return isBack;
  }
}
