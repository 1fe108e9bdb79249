export const ORDER_STATUSES = ['unpaid', 'paid', 'shipped', 'cancelled'] as const;

export type OrderStatus = (typeof ORDER_STATUSES)[number];

/** Amounts are in cents. */
export interface Order {
  id: number;
  customer: string;
  email: string;
  address: string;
  status: OrderStatus;
  placedAt: string;
  lines: { product: string; quantity: number; price: number }[];
  total: number;
}

/** What the backend pushes when an order changes. */
export interface OrderNews extends Pick<Order, 'id' | 'status'> {
  type: 'added' | 'changed' | 'removed';
}

export interface OrderSummary {
  unpaid: number;
  paid: number;
  shipped: number;
  /** Only an admin is told. */
  revenue?: number;
}

export interface Attachment {
  id: number;
  orderId: number;
  name: string;
  size: number;
}

export interface Tracking {
  carrier: string;
  number: string;
  steps: string[];
}
