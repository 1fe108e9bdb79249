import { InjectionToken } from '@angular/core';

/** An optional part of the mock router, such as `withPersistence()` or `withDevtools()`. */
export interface MockRouterFeature {
  /** The name of the function that made it. A feature may be given once. */
  readonly name: string;
  /** Features start in ascending order, then as given. Default: 0. */
  readonly order?: number;
  /** Runs in an injection context, once the routes are in the table and before any request. */
  readonly start: () => void;
}

export const MOCK_FEATURES = /* @__PURE__ */ new InjectionToken<MockRouterFeature[][]>(
  'MockRouterFeature',
);
