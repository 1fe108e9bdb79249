import type { CollectionReference } from './collection-reference';
import type { MockHandler } from './mock-handler';
import type { MockRoute } from './mock-route';

/** GET list, GET item, POST, PUT, PATCH and DELETE. */
export type MockCollectionAction = 'list' | 'get' | 'create' | 'replace' | 'update' | 'remove';

/** What `collection()` returns. List it in `routes` to serve it, and pass it to get its rows. */
export interface MockCollection<Row extends object> extends CollectionReference<Row> {
  /** The handlers of its REST routes, to use in a route or a variant of your own. */
  readonly handlers: Readonly<Record<MockCollectionAction, MockHandler>>;
  /** Private to the library. */
  readonly ɵdefinition: CollectionReference<Row>['ɵdefinition'] & {
    readonly routes: readonly MockRoute[];
  };
}
