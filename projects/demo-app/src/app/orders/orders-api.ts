import {
  HttpClient,
  type HttpDownloadProgressEvent,
  type HttpEvent,
  HttpResponse,
} from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { filter, map, type Observable } from 'rxjs';
import type { Attachment, Order, OrderSummary, Tracking } from './order';

export const PAGE_SIZE = 8;

export interface OrderQuery {
  page: number;
  search?: string;
  status?: string;
}

export interface OrderPage {
  orders: Order[];
  total: number;
}

@Injectable({ providedIn: 'root' })
export class OrdersApi {
  private readonly http = inject(HttpClient);

  list({ page, search, status }: OrderQuery): Observable<OrderPage> {
    const params = {
      ...(search && { q: search }),
      ...(status && { status }),
      _sort: '-placedAt',
      _page: page,
      _limit: PAGE_SIZE,
    };
    return this.http.get<Order[]>('api/orders', { params, observe: 'response' }).pipe(
      map(({ body, headers }) => ({
        orders: body ?? [],
        total: Number(headers.get('X-Total-Count')),
      })),
    );
  }

  summary(): Observable<OrderSummary> {
    return this.http.get<OrderSummary>('api/orders/summary');
  }

  get(id: number): Observable<Order> {
    return this.http.get<Order>(`api/orders/${id}`);
  }

  save(order: Order): Observable<Order> {
    return this.http.put<Order>(`api/orders/${order.id}`, order);
  }

  delete(id: number): Observable<void> {
    return this.http.delete<void>(`api/orders/${id}`);
  }

  ship(ids: number[]): Observable<void> {
    return this.http.post<void>('api/orders/ship', { ids });
  }

  tracking(id: number): Observable<Tracking> {
    return this.http.get<Tracking>(`api/orders/${id}/tracking`);
  }

  /** The text so far, each time that it grows. */
  draftReply(id: number): Observable<string> {
    const options = { observe: 'events', reportProgress: true, responseType: 'text' } as const;
    return this.http.post(`api/orders/${id}/reply`, null, options).pipe(
      map((event) =>
        event instanceof HttpResponse
          ? event.body
          : (event as HttpDownloadProgressEvent).partialText,
      ),
      filter((text) => typeof text === 'string'),
    );
  }

  attachments(id: number): Observable<Attachment[]> {
    return this.http.get<Attachment[]>(`api/orders/${id}/attachments`);
  }

  attach(id: number, file: File): Observable<HttpEvent<Attachment>> {
    const form = new FormData();
    form.append('file', file);
    return this.http.post<Attachment>(`api/orders/${id}/attachments`, form, {
      observe: 'events',
      reportProgress: true,
    });
  }
}
