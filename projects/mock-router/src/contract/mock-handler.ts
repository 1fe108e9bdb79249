import type { HttpHeaders, HttpResponse } from '@angular/common/http';
import type { CollectionReference } from './collection-reference';
import type { MockCollectionHandle } from './mock-collection-handle';
import type { MockRequest } from './mock-request';

/**
 * Answers a request with a body, a `reply()`, nothing (204), or a Promise or Observable of one.
 * It may call `inject()` before its first `await`.
 */
export type MockHandler<Request = MockRequest> = (
  request: Request,
  context: MockContext,
) => unknown;

/** What a handler or middleware can reach besides the request. */
export interface MockContext {
  /**
   * Sends the request to the real backend, or to the proxy, and resolves with the response,
   * whatever its status. It rejects only where there is none, as in a network error.
   *
   * @param changes `headers` are set on top of the request's own; `url` replaces the query too.
   */
  readonly forward: <Body = unknown>(changes?: {
    url?: string;
    method?: string;
    headers?: HttpHeaders | Record<string, string>;
    body?: unknown;
  }) => Promise<HttpResponse<Body>>;
  /** The live rows of a collection. */
  readonly collection: <Row extends object>(
    definition: CollectionReference<Row>,
  ) => MockCollectionHandle<Row>;
  /** `Math.random()`, made repeatable by the `seed` option. */
  readonly random: () => number;
}

export interface HandlerContext extends MockContext {
  /** How many requests each `sequence()` has answered in this injector. */
  readonly ɵsequences: Map<unknown, number>;
  readonly ɵnote: (text: string) => void;
}
