import { belongsTo, collection, type MockRoute, reply } from 'ngx-mock-router';
import type { Attachment } from '../app/orders/order';
import { orders } from './orders';

/** An unknown order is a 404 here, and a deleted one takes its attachments with it. */
export const attachments = collection<Attachment>(
  'orders/:orderId/attachments',
  [
    { id: 1, orderId: 10500, name: 'sample-invoice.pdf', size: 48_200 },
    { id: 2, orderId: 10497, name: 'sample-packing-slip.pdf', size: 21_700 },
  ],
  {
    relations: { order: belongsTo(() => orders, 'orderId', { onDelete: 'cascade' }) },
  },
);

/** Takes the place of the collection's own POST, which would keep the file in one field. */
export const uploadAttachment: MockRoute = {
  method: 'POST',
  url: 'orders/:orderId/attachments',
  description: 'Takes a file. The upload progress is spread over the delay.',
  delay: 2000,
  handler: ({ body, pathParams }, context) => {
    const { name, size } = body.get('file') as File;
    const orderId = Number(pathParams['orderId']);
    return reply(201, context.collection(attachments).insert({ orderId, name, size }));
  },
};
