import { DestroyRef, type EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import type { MockCollection } from '../contract/mock-collection';
import { check, TAG } from '../contract/mock-error';
import type { MockRoute } from '../contract/mock-route';
import type { MockRoutes } from '../contract/mock-routes';
import type { RouteContract } from '../contract/route-contract';
import { entryOf } from '../encoding/entry-of';
import { findShadows } from '../routing/find-shadows';
import type { Place } from '../routing/locate';
import { type Asker, RouteTable, takes } from '../routing/route-table';
import { Changes } from './changes';
import { CollectionRegistry } from './collection-registry';
import type { Variant } from './compile-variants';
import { MockState } from './mock-state';
import { Page } from './page';
import {
  ADDED,
  type CheckedRoute,
  checkRoute,
  DECLARED,
  GENERATED,
  isTwin,
  type RegisteredRoute,
} from './registered-route';
import { warnOfRepeatedPrefix, warnOfRoute } from './route-warnings';

/** Keeps the route table of one injector: what is in it, under which id, and how often it hit. */
export class RouteRegistry {
  readonly #state = inject(MockState);
  readonly #collections = inject(CollectionRegistry);
  readonly #prefix = inject(Page).prefix;
  readonly #declared = new Map<string, RegisteredRoute[]>();
  #root?: EnvironmentInjector;
  #count = 0;
  #hasContracts = false;
  hasHits = false;
  readonly byId = new Map<string, RegisteredRoute>();
  readonly changes = new Changes();
  readonly table = new RouteTable({
    isEnabled: (route: RegisteredRoute) => this.#state.isEnabled(route),
    holds: ({ label, injectors }: RegisteredRoute, { test }, request) => {
      try {
        return runInInjectionContext(injectors[0], () => test(request));
      } catch (error) {
        console.error(`${TAG} The "when" of route "${label}" threw, so it failed:`, error);
        return false;
      }
    },
  });

  /** Adds the routes of the config, or of a feature. Entering a feature again adds nothing. */
  declare(routes: Readonly<MockRoutes>, injector: EnvironmentInjector): void {
    const root = (this.#root ??= injector);
    const compiled = this.#compile(routes, DECLARED);
    const twins = new Map<RegisteredRoute, CheckedRoute>();
    const fresh = this.#register(
      compiled.filter((route) => {
        const twin = this.#declared
          .get(route.signature)
          ?.find((it) => !twins.has(it) && isTwin(it, route));
        if (twin) twins.set(twin, route);
        return !twin;
      }),
    );
    for (const route of fresh) entryOf(this.#declared, route.signature, []).push(route);
    this.#warnOf(fresh);
    if (injector !== root) this.#lend(injector, fresh, twins);
  }

  add(routes: Readonly<MockRoutes>): () => void {
    // Each call goes before the earlier ones; within a call, the first declared still wins.
    const added = this.#register(this.#compile(routes, ADDED - 2 * this.#count));
    return () => added.forEach((route) => this.#remove(route));
  }

  match(asker: Asker): RegisteredRoute | undefined {
    return this.table.match(asker) as RegisteredRoute | undefined;
  }

  /** The route that is on, and answers every request that this one could. */
  hiderOf(route: RegisteredRoute): RegisteredRoute | undefined {
    const { table } = this;
    if (route.shadows?.[0] !== table.version) {
      route.shadows = [table.version, findShadows(table, route) as RegisteredRoute[]];
    }
    return route.shadows[1].find((other) => this.#state.isEnabled(other));
  }

  /** The contract of the generated route that this one stands in for. */
  contractOver(route: RegisteredRoute, place: Place): RouteContract | undefined {
    if (!this.#hasContracts || route.tier & GENERATED) return undefined;
    return this.table
      .candidatesAt(place)
      .map((candidate) => candidate.route as RegisteredRoute)
      .find((other) => other.contract && takes(other, route.method))?.contract;
  }

  /** Whether a request is under the prefix. With none, a host that a route names counts too. */
  covers(place: Place): boolean {
    return place.isApi || (!this.#prefix.isSet && this.table.namesOrigin(place.origin));
  }

  countHit(route: RegisteredRoute, { name }: Variant): void {
    this.hasHits = true;
    route.hits.set(name, (route.hits.get(name) ?? 0) + 1);
    (this.byId.get(route.id) ?? route).info = undefined;
    this.changes.notify();
  }

  reset(): void {
    for (const route of this.byId.values()) {
      if (route.tier < DECLARED) this.#remove(route);
      route.hits.clear();
      route.info = undefined;
    }
    this.changes.notify();
  }

  /** Checks every route before any enters the table. */
  #compile(routes: Readonly<MockRoutes>, tier: number): CheckedRoute[] {
    const items = new Set(
      ([routes] as unknown[]).flat(Infinity) as (MockRoute | MockCollection<object>)[],
    );
    return [...items].flatMap((item) => {
      check(
        item && typeof item === 'object',
        'An entry of "routes"',
        item,
        '{ url, method, handler }',
      );
      if (!('ɵdefinition' in item)) return checkRoute(item, tier, this.#count++);
      this.#collections.open(item);
      return item.ɵdefinition.routes.map((route) =>
        checkRoute(route, tier + GENERATED, this.#count++),
      );
    });
  }

  #register(compiled: CheckedRoute[]): RegisteredRoute[] {
    const taken = new Map<string, number>();
    // A hand-written route gets the plain id, also where a collection before it has the same url.
    const routes = compiled
      .sort((a, b) => a.tier - b.tier)
      .map((base) => {
        let id = base.label;
        let n = taken.get(id) ?? 1;
        while (this.byId.has(id)) id = `${base.label} #${++n}`;
        taken.set(base.label, n);
        const route = {
          ...base,
          id,
          injectors: [this.#root as EnvironmentInjector],
          hits: new Map(),
        };
        this.byId.set(id, route);
        this.table.add(route);
        this.#hasContracts ||= !!route.contract;
        return route;
      });
    this.changes.notify();
    return routes;
  }

  #warnOf(fresh: RegisteredRoute[]): void {
    warnOfRepeatedPrefix(fresh, this.#prefix);
    for (const route of fresh) if (route.tier === DECLARED) warnOfRoute(route, this.hiderOf(route));
    if (fresh.length) this.#collections.onDeclared?.();
  }

  /** Lets a feature's routes `inject()` from it for as long as it lives. */
  #lend(
    injector: EnvironmentInjector,
    fresh: RegisteredRoute[],
    twins: Map<RegisteredRoute, CheckedRoute>,
  ): void {
    // Two functions of one source may hold other values, so a rebuilt `when` stands behind its twin.
    const understudies = [...twins]
      .filter(
        ([twin, { definition }]) =>
          typeof definition.when === 'function' && twin.definition !== definition,
      )
      .map(([twin, route]) => ({ ...twin, ...route, injectors: [injector] }));
    understudies.forEach((route) => this.table.add(route));
    const owned = [...fresh, ...twins.keys()];
    owned.forEach((route) => route.injectors.unshift(injector));
    injector.get(DestroyRef).onDestroy(() => {
      understudies.forEach((route) => this.table.delete(route));
      owned.forEach((route) => (route.injectors = route.injectors.filter((i) => i !== injector)));
    });
  }

  #remove(route: RegisteredRoute): void {
    if (this.byId.get(route.id) !== route) return;
    this.byId.delete(route.id);
    this.table.delete(route);
    if (this.#state.selections.delete(route.id)) this.#state.changes.notify();
    this.changes.notify();
  }
}
