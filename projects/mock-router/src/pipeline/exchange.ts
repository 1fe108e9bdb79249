import type { HttpHandler, HttpRequest } from '@angular/common/http';
import { EnvironmentInjector, inject } from '@angular/core';
import { Subscription } from 'rxjs';
import { type HandlerContext, SEQUENCES } from '../contract/mock-handler';
import type { Place } from '../routing/locate';
import { ServedRequest } from '../routing/served-request';
import { CollectionRegistry } from '../state/collection-registry';
import { CookieJar } from '../state/cookie-jar';
import { LogRecord } from '../state/log-record';
import { MockState } from '../state/mock-state';
import { Page } from '../state/page';
import { forward } from './forward';

/** The services of one injector that the steps of the pipeline share. */
export interface Surroundings {
  readonly injector: EnvironmentInjector;
  readonly page: Page;
  readonly state: MockState;
  readonly cookies: CookieJar;
  readonly collections: CollectionRegistry;
}

export function injectSurroundings(): Surroundings {
  return {
    injector: inject(EnvironmentInjector),
    page: inject(Page),
    state: inject(MockState),
    cookies: inject(CookieJar),
    collections: inject(CollectionRegistry),
  };
}

/** One subscription to one request, on its way through the pipeline. */
export class Exchange {
  readonly place: Place;
  readonly record: LogRecord;
  private readonly sentBody: unknown;
  private served?: ServedRequest;
  private ownRandom?: () => number;

  constructor(
    /** The app's own object, which only the real backend may get. */
    readonly original: HttpRequest<unknown>,
    readonly next: HttpHandler,
    readonly surroundings: Surroundings,
    /** Closes when the request ends or is cancelled. */
    readonly lifetime = new Subscription(),
  ) {
    this.place = surroundings.page.locate(original.urlWithParams);
    this.sentBody = serialise(original);
    this.record = new LogRecord(original, this.sentBody, this.place.href);
  }

  /** The copy that mocks get. A request that only passes through never needs one. */
  get request(): ServedRequest {
    const { original, sentBody, place, surroundings } = this;
    return (this.served ??= new ServedRequest(original, sentBody, place, surroundings.cookies));
  }

  /** Makes every random choice about this request. */
  get random(): () => number {
    const { original, place, surroundings } = this;
    return (this.ownRandom ??= surroundings.state.randomFor(original.method, place.pathname));
  }

  /** What is left of the request's own `timeout`. A fallback to the mock starts it afresh. */
  timeLeft(): number | undefined {
    const { original, record } = this;
    if (!original.timeout || record.fallback) return original.timeout;
    return Math.max(0, original.timeout - (Date.now() - record.startedAt));
  }

  createContext(): HandlerContext {
    const { state, collections } = this.surroundings;
    return {
      forward: (changes) => forward(this, changes),
      collection: (definition) => collections.open(definition).handle,
      random: this.random,
      [SEQUENCES]: state.sequences,
    };
  }
}

/** A body that JSON cannot hold fails once a mock reads it; a miss must still pass on untouched. */
function serialise(request: HttpRequest<unknown>): unknown {
  try {
    return request.serializeBody();
  } catch {
    return undefined;
  }
}
