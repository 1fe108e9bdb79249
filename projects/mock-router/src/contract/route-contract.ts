import type { HttpResponse } from '@angular/common/http';
import type { MockContext } from './mock-handler';
import type { MockRequest } from './mock-request';

/**
 * The private `ɵcontract` of a generated route. Such a route gives way to a hand-written one of the
 * same method and path, and is shown what that one answers.
 */
export type RouteContract = (
  request: MockRequest,
  response: HttpResponse<unknown>,
  context: MockContext,
) => void;
