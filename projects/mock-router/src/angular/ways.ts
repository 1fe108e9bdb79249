import { FetchBackend, HttpXhrBackend } from '@angular/common/http';

/** How the backend that a client really uses behaves, where Angular's backends differ. */
export interface Ways {
  /** Any other backend, the testing one too, has the ways of XHR. */
  readonly isFetch: boolean;
  /** `XMLHttpRequest` has no `credentials: 'omit'`. */
  readonly alwaysSendsCookies: boolean;
  readonly isServer: boolean;
}

/** @param handler A client's `HttpHandler`, whose backend may be the handler of a parent. */
export function waysOf(handler: unknown, isServer: boolean): Ways {
  const { backend } = (handler ?? {}) as { backend?: unknown };
  if (backend) return waysOf(backend, isServer);
  const isFetch = handler instanceof FetchBackend;
  return { isFetch, alwaysSendsCookies: handler instanceof HttpXhrBackend, isServer };
}
