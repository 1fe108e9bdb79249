import { InjectionToken } from '@angular/core';
import type { MockRoutes } from './mock-routes';

/** The routes of every `provideMockRoutes()` in one injector. */
export const MOCK_CHILD_ROUTES = /* @__PURE__ */ new InjectionToken<MockRoutes[]>('MockRoutes');
