import type { MockConfig } from 'ngx-mock-router';
import { SESSION_COOKIE } from '../app/session/session';
import { routes as fromOpenApi } from './api.generated';
import { attachments, uploadAttachment } from './attachments';
import { routes as fromFolder } from './folder.generated';
import { liveOrders } from './live-orders';
import { orderReply } from './order-reply';
import { orders, orderSummary, shipOrders } from './orders';
import { admin, cookieFor, session } from './session';
import { routes as fromJson } from './tracking.generated';

export const mockConfig: MockConfig = {
  prefix: 'api',
  delay: [150, 350],
  routes: [
    session,
    session.guard([
      orders,
      orderSummary,
      shipOrders,
      liveOrders,
      orderReply,
      attachments,
      uploadAttachment,
      fromFolder,
      fromJson,
      fromOpenApi,
    ]),
  ],
  cookies: { admin: cookieFor(admin), 'signed out': `${SESSION_COOKIE}=; Path=/` },
};
