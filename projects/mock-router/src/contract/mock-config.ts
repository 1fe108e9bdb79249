import type { HttpResponse } from '@angular/common/http';
import { InjectionToken } from '@angular/core';
import type { Delay } from './delay';
import type { MockMiddleware } from './mock-middleware';
import type { MockProxy } from './mock-proxy';
import type { MockRequest } from './mock-request';
import type { MockRoute } from './mock-route';
import type { MockRoutes } from './mock-routes';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a body is whatever the mock sends
type AnyResponse = HttpResponse<any>;

/** The options of `provideMockRouter()` and `MockRouterModule.forRoot()`. */
export interface MockConfig {
  /** Routes, collections, and nested arrays of them. */
  routes: Readonly<MockRoutes>;
  /** What the URLs of the API start with: `'api'`, `'/api/'` or `'https://api.example.com/v1'`. */
  prefix?: string;
  /** The delay of every route that has none of its own. Default: 100 ms. */
  delay?: Delay;
  /** Replaces the console group that each answer prints. `false` prints nothing. */
  logResponse?: false | ((route: MockRoute, request: MockRequest, response: AnyResponse) => void);
  /** What a miss under the prefix does. Default: `'warn'`, which also passes it on. */
  unmatched?: 'pass' | 'warn' | 'error';
  middleware?: readonly MockMiddleware[];
  /** Another backend for the requests under the prefix that no mock answers. */
  proxy?: MockProxy;
  /** The share of matched requests that goes to the real backend, from 0 (default) to 1. */
  realityRatio?: number;
  /** Cookie presets for `MockRouter.selectCookie()`: label → cookie string. */
  cookies?: Record<string, string>;
  /** Makes every random choice repeatable. */
  seed?: number;
  /** Passes every request on and starts no feature. The mocks stay in the bundle. */
  disabled?: boolean;
}

export const MOCK_CONFIG = /* @__PURE__ */ new InjectionToken<MockConfig>('MockConfig');
