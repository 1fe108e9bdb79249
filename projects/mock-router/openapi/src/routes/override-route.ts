import { HttpResponse } from '@angular/common/http';
import { type MockHandler, type MockRoute, reply } from 'ngx-mock-router';
import { from, isObservable, map } from 'rxjs';
import type { Call } from '../actions/call';
import type { Sample } from '../plan/api-data';
import type { Backend } from './backend';
import type { OperationChanges, OperationHandler, OperationTypes } from './operation-changes';
import { checked, operationRoute } from './operation-route';

type Handler = OperationHandler<OperationTypes>;

/** A generated route with a user's changes. It has no `ɵcontract`, so it wins, and is checked. */
export function overrideRoute(
  backend: Backend,
  label: string,
  given: Handler | OperationChanges<OperationTypes>,
): MockRoute {
  const {
    handler,
    where,
    variants = {},
    ...rest
  } = typeof given === 'function' ? { handler: given } : given;
  if (where && backend.plan.operations[label].action !== 'list') {
    throw new Error(
      `[mock-router] ${label} does not list rows, so "where" has no effect on it. Give it a handler, or correct its action.`,
    );
  }
  const argumentsOf = ({ request, input, store }: Call): Parameters<Handler> => {
    const body = { value: input.body };
    const more = {
      user: { value: store.user() },
      generated: { value: () => generated.handler(request, store.context) },
    };
    return [Object.create(request, { body, parsedBody: body }), Object.create(store.context, more)];
  };
  const generated = operationRoute(backend, label, (call) => {
    const others = where && argumentsOf(call);
    return others && ((row) => where(row, ...others));
  });
  const wrap = (own: Handler): MockHandler =>
    checked(backend, label, (call, declared) =>
      asDeclared(own(...argumentsOf(call)), call.store.data.samples[declared.success]),
    );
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
