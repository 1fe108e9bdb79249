import { HttpRequest, type HttpResponse } from '@angular/common/http';
import { EnvironmentInjector, inject } from '@angular/core';
import { warn } from '../contract/mock-error';
import type { MockHandler } from '../contract/mock-handler';
import { asResponse } from '../replies/to-response';
import { MockState } from '../state/mock-state';
import type { Exchange } from './exchange';
import type { Handlers } from './handlers';

type Response = HttpResponse<unknown>;

/** The response with which a `pre` step ended the request. */
export interface EarlyAnswer {
  readonly name: string;
  readonly who: string;
  readonly response: Response;
}

/** Runs the steps of the middleware in order. */
export class Middleware {
  readonly #injector = inject(EnvironmentInjector);
  readonly #state = inject(MockState);
  readonly #handlers: Handlers;

  constructor(handlers: Handlers) {
    this.#handlers = handlers;
  }

  /** Runs the `pre` steps, up to the first that answers. */
  pre(
    exchange: Exchange,
    applies: boolean,
    next: (early?: EarlyAnswer) => void,
    rest = this.#state.middleware,
  ): void {
    const first = rest[0];
    if (!first || !applies || exchange.door.isPart) return next();
    const { name } = first;
    const step: MockHandler = (request, context) => first.pre?.(request, context);
    this.#run(exchange, name, step, (response, who) =>
      response ? next({ name, who, response }) : this.pre(exchange, true, next, rest.slice(1)),
    );
  }

  /** Hands a mock's response through the `post` steps. */
  post(
    exchange: Exchange,
    response: Response,
    next: (response: Response) => void,
    rest = this.#state.middleware,
  ): void {
    const first = rest[0];
    if (!first || exchange.door.isPart) return next(response);
    const step: MockHandler = (request, context) => first.post?.(request, response, context);
    this.#run(exchange, first.name, step, (replacement) =>
      this.post(exchange, replacement ?? response, next, rest.slice(1)),
    );
  }

  #run(
    exchange: Exchange,
    name: string,
    step: MockHandler,
    next: (response: Response | undefined, who: string) => void,
  ): void {
    const who = `Middleware "${name}"`;
    this.#handlers.run(exchange, who, this.#injector, step, (result) => {
      // An arrow function returns all sorts of things in passing, but data or a request is meant.
      if (result instanceof HttpRequest) {
        warn(`${who} returned a request, which is ignored. Change requests in an interceptor.`);
      } else if (Array.isArray(result) || result?.constructor === Object) {
        warn(`${who} returned data, which is ignored. Use reply() or response.clone({ body }).`);
      }
      next(asResponse(result), who);
    });
  }
}
