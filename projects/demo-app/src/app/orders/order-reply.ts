import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { finalize, type Subscription } from 'rxjs';
import { ActionError } from '../ui/action-error';
import { OrdersApi } from './orders-api';

/** A draft of an email to the customer, shown as the backend writes it. */
@Component({
  selector: 'app-order-reply',
  imports: [ActionError],
  template: `
    <div class="card-head">
      <h2>Reply to the customer</h2>
      <button type="button" class="button" (click)="isWriting() ? stop() : write()">
        {{ isWriting() ? 'Stop' : 'Write a draft' }}
      </button>
    </div>
    <div class="body">
      @if (text()) {
        <p class="draft" [attr.aria-busy]="isWriting()">{{ text() }}</p>
      } @else if (!error()) {
        <p class="muted">{{ isWriting() ? 'Thinking…' : 'No draft yet.' }}</p>
      }
      <app-action-error [error]="error()" />
    </div>
  `,
  styles: `
    .body {
      display: grid;
      gap: 0.75rem;
      padding: 1rem var(--inset);
    }

    .draft {
      white-space: pre-wrap;
    }

    .draft[aria-busy='true']::after {
      color: var(--accent);
      content: '▍' / '';
    }
  `,
  host: { class: 'card' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderReply {
  private readonly api = inject(OrdersApi);
  private writing?: Subscription;

  readonly orderId = input.required<number>();

  protected readonly text = signal('');
  protected readonly error = signal<unknown>(undefined);
  protected readonly isWriting = signal(false);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  protected write(): void {
    this.text.set('');
    this.error.set(undefined);
    this.isWriting.set(true);
    this.writing = this.api
      .draftReply(this.orderId())
      .pipe(finalize(() => this.isWriting.set(false)))
      .subscribe({ next: (text) => this.text.set(text), error: (error) => this.error.set(error) });
  }

  protected stop(): void {
    this.writing?.unsubscribe();
  }
}
