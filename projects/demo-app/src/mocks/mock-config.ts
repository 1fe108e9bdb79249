import type { MockConfig } from 'ngx-mock-router';
import { SESSION_COOKIE } from '../app/session/session';
import { attachments, uploadAttachment } from './attachments';
import { routes as fromFolder } from './folder.generated';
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
      attachments,
      uploadAttachment,
      fromFolder,
      fromJson,
    ]),
  ],
  cookies: { admin: cookieFor(admin), 'signed out': `${SESSION_COOKIE}=; Path=/` },
};
