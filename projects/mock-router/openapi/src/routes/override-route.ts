import { HttpResponse } from '@angular/common/http';
import { type MockHandler, type MockRoute, reply } from 'ngx-mock-router';
import { from, isObservable, map } from 'rxjs';
import type { Sample } from '../plan/api-data';
import type { Backend } from './backend';
import type { OperationChanges, OperationHandler, OperationTypes } from './operation-changes';
import { checked } from './operation-route';

type Handler = OperationHandler<OperationTypes>;

/** A generated route with a user's changes. It has no `ɵcontract`, so it wins, and is checked. */
export function overrideRoute(
  backend: Backend,
  label: string,
  generated: MockRoute,
  given: Handler | OperationChanges<OperationTypes>,
): MockRoute {
  const {
    handler,
    variants = {},
    ...rest
  } = typeof given === 'function' ? { handler: given } : given;
  const wrap = (own: Handler): MockHandler =>
    checked(backend, label, ({ request, input, store }, declared) => {
      const { context } = store;
      const body = { value: input.body };
      const typed = Object.create(request, { body, parsedBody: body });
      const fallBack = { value: () => generated.handler(request, context) };
      const result = own(typed, Object.create(context, { generated: fallBack }));
      return asDeclared(result, store.data.samples[declared.success]);
    });
  const added = Object.entries(variants).map(([name, variant]) => [
    name,
    typeof variant === 'function' ? wrap(variant) : { ...variant, handler: wrap(variant.handler) },
  ]);
  const { url, method, name, description } = generated;
  return {
    ...{ url, method, name, description },
    ...rest,
    handler: handler ? wrap(handler) : generated.handler,
    variants: { ...generated.variants, ...Object.fromEntries(added) },
  };
}

/** A plain value gets the status and the headers of the document's success. */
function asDeclared(result: unknown, success: Sample): unknown {
  if (isObservable(result) || typeof (result as PromiseLike<unknown>)?.then === 'function') {
    return from(result as PromiseLike<unknown>).pipe(map((value) => asDeclared(value, success)));
  }
  if (result instanceof HttpResponse || (result as Error)?.name === 'HttpErrorResponse')
    return result;
  const type =
    success.type && typeof result === 'object' ? { 'Content-Type': success.type } : undefined;
  return reply(success.status, result, { ...success.headers, ...type });
}
