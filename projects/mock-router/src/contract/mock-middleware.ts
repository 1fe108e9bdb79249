import type { HttpResponse } from '@angular/common/http';
import { check } from './mock-error';
import type { MockContext } from './mock-handler';
import type { MockRequest } from './mock-request';

/** Code that runs around many routes. Either step may be async, and may call `inject()`. */
export interface MockMiddleware {
  /** Names it in errors and in the log. */
  name: string;
  /** Runs before routing, for every request under the prefix. Return a response to answer at once. */
  pre?(request: MockRequest, context: MockContext): unknown;
  /** Sees every mocked response, a network error as status 0. Return a response to replace it. */
  post?(request: MockRequest, response: HttpResponse<unknown>, context: MockContext): unknown;
}

export function checkMiddleware(middleware: MockMiddleware): void {
  const steps = [middleware?.pre, middleware?.post].filter(Boolean);
  const isValid = steps.length && steps.every((step) => typeof step === 'function');
  const use = '{ name, pre?, post? } with a function for a step; call a built-in one: logger()';
  check(isValid && middleware.name, 'A middleware', middleware?.name ?? middleware, use);
}
