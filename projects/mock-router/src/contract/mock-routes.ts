import type { MockCollection } from './mock-collection';
import type { MockRoute } from './mock-route';

/** Routes, collections, and nested arrays of them. */
export type MockRoutes = (MockRoute | MockCollection<object> | MockRouteGroup)[];

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias cannot refer to itself here
interface MockRouteGroup extends ReadonlyArray<MockRoutes[number]> {}
