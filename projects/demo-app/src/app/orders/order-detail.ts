import { CurrencyPipe, DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, input, numberAttribute } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { RouterLink } from '@angular/router';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { DeleteOrder } from './delete-order';
import { OrderAttachments } from './order-attachments';
import { OrderReply } from './order-reply';
import { OrderTracking } from './order-tracking';
import { OrdersApi } from './orders-api';
import { StatusBadge } from './status-badge';

@Component({
  selector: 'app-order-detail',
  imports: [
    CurrencyPipe,
    DatePipe,
    DeleteOrder,
    Icon,
    LoadState,
    OrderAttachments,
    OrderReply,
    OrderTracking,
    RouterLink,
    StatusBadge,
  ],
  templateUrl: './order-detail.html',
  styleUrl: './order-detail.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderDetail {
  private readonly api = inject(OrdersApi);

  readonly id = input.required({ transform: numberAttribute });

  protected readonly order = rxResource({
    params: this.id,
    stream: ({ params }) => this.api.get(params),
  });
}
