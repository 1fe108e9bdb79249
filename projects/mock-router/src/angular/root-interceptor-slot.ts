/*
 * The one file that touches Angular's private API.
 *
 * A class under HTTP_INTERCEPTORS is ignored without withInterceptorsFromDi() and by a lazy route's
 * own client, and its place among the app's interceptors depends on import order. The root slot,
 * which Angular keeps for its transfer cache, runs in every client and after all of them.
 */
import {
  HttpHandler,
  type HttpInterceptorFn,
  ɵHTTP_ROOT_INTERCEPTOR_FNS as ROOT_SLOT,
} from '@angular/common/http';
import { inject, type Provider } from '@angular/core';
import { MockRouterInterceptor } from './mock-router-interceptor';

const mockInterceptorFn: HttpInterceptorFn = (request, next) => {
  const interceptor = inject(MockRouterInterceptor, { self: true, optional: true });
  if (interceptor) return interceptor.intercept(request, { handle: next });
  const { backend } = inject(HttpHandler) as { backend?: unknown };
  if (isLeftToParent(backend)) return next(request);
  return inject(MockRouterInterceptor).intercept(request, { handle: next, backend } as HttpHandler);
};

/**
 * With withRequestsMadeViaParent(), Angular 17 to 19 run the slot in the child's client and again
 * in the parent's. Only the second run comes after the parent's interceptors.
 */
function isLeftToParent(backend: unknown): boolean {
  return backend === inject(HttpHandler, { skipSelf: true, optional: true });
}

export function provideInRootSlot(): Provider {
  return { provide: ROOT_SLOT, useValue: mockInterceptorFn, multi: true };
}

/** Whatever the order of the providers, the transfer cache must see a mock as it sees a backend. */
export function moveToEndOfSlot(): void {
  const slot = inject(ROOT_SLOT) as HttpInterceptorFn[];
  slot.push(...slot.splice(slot.indexOf(mockInterceptorFn), 1));
}
