import { HttpBackend, type HttpRequest, type HttpResponse } from '@angular/common/http';
import { EnvironmentInjector, inject, type Signal, ɵɵdefineInjectable } from '@angular/core';
import { checkSeed } from '../contract/check-seed';
import { checkDelay, type Delay } from '../contract/delay';
import type { MockCollection } from '../contract/mock-collection';
import type { MockCollectionHandle } from '../contract/mock-collection-handle';
import type { MockCollectionInfo } from '../contract/mock-collection-info';
import { MOCK_CONFIG } from '../contract/mock-config';
import { check, checkRatio } from '../contract/mock-error';
import type { MockLogEntry } from '../contract/mock-log-entry';
import { checkMiddleware, type MockMiddleware } from '../contract/mock-middleware';
import { checkProxy, type MockProxy } from '../contract/mock-proxy';
import type { MockRoute } from '../contract/mock-route';
import type { MockRouteInfo } from '../contract/mock-route-info';
import type { MockRoutes } from '../contract/mock-routes';
import type { MockSettings } from '../contract/mock-settings';
import type { MockSnapshot } from '../contract/mock-snapshot';
import { askBackend } from '../pipeline/ask-backend';
import { Upstream } from '../pipeline/upstream';
import { CollectionRegistry } from '../state/collection-registry';
import { MockState, type Selection } from '../state/mock-state';
import type { RegisteredRoute } from '../state/registered-route';
import { RequestLog } from '../state/request-log';
import { RouteRegistry } from '../state/route-registry';
import { Startup } from '../state/startup';
import { describeRoute } from './describe-route';
import { MockRouterScope } from './mock-router-scope';
import { checkCookie, checkScenario, routesNamed, routesWithVariant, scenarioNames } from './names';
import { checkObject, dumpSelections, prepareSelections } from './selections';

/**
 * Shows and changes what the mocks do. A change takes effect on the next request.
 *
 * A route is given by its `name`, by method and url as declared (`'GET user/:id'`), or as an entry
 * of `routes()`. An unknown name is an error that lists the known ones.
 *
 * @example
 * TestBed.inject(MockRouter).select('GET orders', 'empty');
 */
export class MockRouter {
  /**
   * What `@Injectable({ providedIn })` compiles to, as a getter, which any bundler can drop.
   * @internal
   */
  static get ɵprov(): unknown {
    return ɵɵdefineInjectable({
      token: MockRouter,
      providedIn: MockRouterScope,
      factory: () => new MockRouter(),
    });
  }

  readonly #injector = inject(EnvironmentInjector);
  readonly #state = inject(MockState);
  readonly #stores = inject(CollectionRegistry);
  readonly #upstream = new Upstream();
  readonly #registry = inject(RouteRegistry);
  readonly #log = inject(RequestLog);

  /** The route table, with its selections and hit counts. */
  readonly routes: Signal<readonly MockRouteInfo[]> = this.#registry.changes.derive(() => {
    this.#state.changes.track();
    return Array.from(this.#registry.byId.values(), (route) =>
      describeRoute(route, this.#state, this.#registry.hiderOf(route)?.id),
    );
  });
  /** The last 1,000 requests, mocked and real, oldest first. */
  readonly requests: Signal<readonly MockLogEntry[]> = this.#log.entries;
  /** What is set for all routes at once. */
  readonly settings: Signal<MockSettings> = this.#state.changes.derive(() => this.#state.settings);
  /** The settings as configured, which `reset()` returns to. */
  readonly defaults: MockSettings = this.#state.defaults;
  /** The `prefix` of the config, or `''`. */
  readonly prefix: string = inject(MOCK_CONFIG).prefix ?? '';
  /** The names that `scenario()` takes. */
  readonly scenarios: Signal<readonly string[]> = this.#registry.changes.derive(() =>
    scenarioNames(this.#registry),
  );
  /** The collections that are listed in `routes` or have been used. It follows their rows. */
  readonly collections: Signal<readonly MockCollectionInfo[]> = this.#stores.changes.derive(() =>
    Array.from(this.#stores.stores.values(), (store) => store.info),
  );
  /** The labels that `selectCookie()` takes. */
  readonly cookieLabels: readonly string[] = [...this.#state.presets.keys()];

  constructor() {
    // An initializer may ask for the service before the router's own has filled the table.
    inject(Startup);
  }

  /** Picks a route's variant. `null` leaves it to the scenario again. */
  select(route: string | MockRouteInfo, variant: string | null): void {
    const routes = routesNamed(this.#registry, route);
    const having = variant === null ? routes : routesWithVariant(routes, variant);
    this.#apply(having, { variant: variant ?? undefined });
  }

  /** Picks that variant on every route that has it, and returns the rest to their default. */
  scenario(name: string | null): void {
    checkScenario(this.#registry, name ?? 'default');
    for (const id of this.#state.selections.keys()) this.#state.select(id, { variant: undefined });
    this.#state.update({ scenario: name === 'default' ? null : name });
  }

  /** Turns a route on or off. One that is off gives way to the next, or to the real backend. */
  setEnabled(route: string | MockRouteInfo, on: boolean): void {
    check(typeof on === 'boolean', 'The second argument of setEnabled()', on, 'true or false');
    for (const { id, definition } of routesNamed(this.#registry, route)) {
      this.#state.select(id, { enabled: on === (definition.enabled ?? true) ? undefined : on });
    }
  }

  /** Overrides the delay of one route, or of all. `null` removes the override. */
  setDelay(delay: Delay | null, route?: string | MockRouteInfo): void {
    checkDelay('The delay', delay);
    if (route === undefined) this.#state.update({ delay: delay ?? null });
    else this.#apply(routesNamed(this.#registry, route), { delay: delay ?? undefined });
  }

  /** Sends this share of the matched requests, from 0 to 1, to the real backend. */
  setRealityRatio(realityRatio: number): void {
    checkRatio('The reality ratio', realityRatio);
    this.#state.update({ realityRatio });
  }

  /** Retargets the proxy. `null` turns it off. */
  setProxy(proxy: MockProxy | null): void {
    checkProxy(proxy);
    this.#state.update({ proxy: proxy ? { ...proxy } : null });
  }

  /** Starts the random choices again from a seed. `null` leaves them to `Math.random()`. */
  setSeed(seed: number | null): void {
    checkSeed(seed);
    this.#state.update({ seed });
  }

  /** Writes a cookie preset to the page, in place of the last one. `null` only removes that. */
  selectCookie(label: string | null): void {
    if (label !== null) checkCookie(this.#state, label);
    this.#state.update({ cookie: label });
  }

  /** Adds routes, which go before their equals. Returns a function that removes them. */
  add(routes: MockRoute | Readonly<MockRoutes>): () => void {
    return this.#registry.add([routes]);
  }

  /** Adds a middleware after the others. Returns a function that removes it. */
  use(middleware: MockMiddleware): () => void {
    checkMiddleware(middleware);
    // An object of its own, so that the undo removes this use and no other.
    const added: MockMiddleware = {
      name: middleware.name,
      pre: middleware.pre?.bind(middleware),
      post: middleware.post?.bind(middleware),
    };
    this.#state.middleware = [...this.#state.middleware, added];
    return () => {
      this.#state.middleware = this.#state.middleware.filter((other) => other !== added);
    };
  }

  /** The live rows of a collection. */
  collection<Row extends object>(definition: MockCollection<Row>): MockCollectionHandle<Row> {
    return this.#stores.open(definition).handle;
  }

  /**
   * Calls `listener` as each request ends, with bodies of any size. Returns a function that stops it.
   */
  onRequestEnd(listener: (entry: MockLogEntry) => void): () => void {
    this.#log.listeners.add(listener);
    return () => void this.#log.listeners.delete(listener);
  }

  /** Like `context.forward()`: sends a request past the interceptors, the mocks and the log. */
  forward<Body = unknown>(request: HttpRequest<unknown>): Promise<HttpResponse<Body>> {
    return askBackend(this.#injector.get(HttpBackend), this.#upstream.aim(request));
  }

  /** Empties `requests()`. */
  clearRequests(): void {
    this.#log.clear();
  }

  /**
   * The selections and the data, as versioned JSON. `{ data: false }` leaves out the rows. In a
   * `computed()` or an `effect()`, it follows the selections.
   */
  snapshot({ data = true }: { data?: boolean } = {}): MockSnapshot {
    this.#state.changes.track();
    const collections = data && { collections: this.#stores.snapshots.dump() };
    return { version: 1, selections: dumpSelections(this.#state), ...collections };
  }

  /**
   * Returns to a snapshot: all of it, or on an error none of it.
   *
   * @param options `onUnknown` gets the error for each route, variant, scenario or cookie label
   * that is not known, and the rest is restored. A route that arrives later takes its selection.
   */
  restore(snapshot: MockSnapshot, options: { onUnknown?: (error: Error) => void } = {}): void {
    checkObject('The top level', snapshot);
    const { version, selections, collections } = snapshot;
    check(
      version === 1,
      'The version of the snapshot',
      version,
      'one of version 1, or update ngx-mock-router',
    );
    const steps = [];
    if (selections !== undefined)
      steps.push(prepareSelections(selections, this.#state, this.#registry, options.onUnknown));
    if (collections !== undefined) {
      checkObject('"collections"', collections);
      steps.push(this.#stores.snapshots.prepare(collections));
    }
    steps.forEach((step) => step());
  }

  /** Returns everything to how it was configured, and empties the log and the hit counts. */
  reset(): void {
    this.#state.reset();
    this.#registry.reset();
    this.#stores.snapshots.reset();
    this.#log.clear();
  }

  /**
   * Private to the library. Calls `listener` at once when a signal of this service that has been read
   * goes stale, which an `effect()` could not do without starting the app's change detection.
   */
  ɵonChange(listener: () => void): () => void {
    const sources = [this.#state, this.#registry, this.#log, this.#stores];
    sources.forEach(({ changes }) => changes.listeners.add(listener));
    return () => sources.forEach(({ changes }) => changes.listeners.delete(listener));
  }

  #apply(routes: RegisteredRoute[], selection: Selection): void {
    for (const { id } of routes) this.#state.select(id, selection);
  }
}
