import { DestroyRef, type EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import type { MockCollection } from '../contract/mock-collection';
import { check, TAG } from '../contract/mock-error';
import type { MockRoute } from '../contract/mock-route';
import type { MockRoutes } from '../contract/mock-routes';
import { type CompiledRoute, compileRoute } from '../routing/compile-route';
import type { Place } from '../routing/locate';
import { type Asker, RouteTable } from '../routing/route-table';
import { Changes } from './changes';
import { CollectionRegistry } from './collection-registry';
import { compileVariants, type Variant } from './compile-variants';
import { MockState } from './mock-state';
import { Page } from './page';
import type { RegisteredRoute } from './registered-route';
import { warnOfRepeatedPrefix, warnOfShadow } from './route-warnings';

type CheckedRoute = CompiledRoute & Pick<RegisteredRoute, 'variants'>;

/** Among equals, a route added at run time goes first, and one made by a collection last. */
const ADDED = -2;
const DECLARED = 0;
const GENERATED = 1;

/** Keeps the route table of one injector: what is in it, under which id, and how often it hit. */
export class RouteRegistry {
  private readonly state = inject(MockState);
  private readonly collections = inject(CollectionRegistry);
  private readonly prefix = inject(Page).prefix;
  private readonly declared = new Map<string, RegisteredRoute[]>();
  private root?: EnvironmentInjector;
  private count = 0;
  readonly byId = new Map<string, RegisteredRoute>();
  readonly changes = new Changes();
  readonly table = new RouteTable({
    isEnabled: (route: RegisteredRoute) => this.state.isEnabled(route),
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
    const root = (this.root ??= injector);
    const compiled = this.compile(routes, DECLARED);
    const twins = compiled.map((route) => this.twinOf(route));
    const fresh = this.register(compiled.filter((_, i) => !twins[i]));
    for (const route of fresh) {
      const peers = this.declared.get(route.signature) ?? [];
      this.declared.set(route.signature, peers);
      peers.push(route);
    }
    warnOfRepeatedPrefix(fresh, this.prefix);
    for (const route of fresh) if (route.tier === DECLARED) warnOfShadow(this.table, route);
    if (injector === root) return;
    const owned = [...fresh, ...twins.filter((twin) => !!twin)];
    owned.forEach((route) => route.injectors.unshift(injector));
    injector.get(DestroyRef).onDestroy(() => {
      owned.forEach((route) => (route.injectors = route.injectors.filter((i) => i !== injector)));
    });
  }

  add(routes: Readonly<MockRoutes>): () => void {
    // Each call goes before the earlier ones; within a call, the first declared still wins.
    const added = this.register(this.compile(routes, ADDED - 2 * this.count));
    return () => added.forEach((route) => this.remove(route));
  }

  match(asker: Asker): RegisteredRoute | undefined {
    return this.table.match(asker.place, asker) as RegisteredRoute | undefined;
  }

  /** Whether a request is under the prefix. With none, a host that a route names counts too. */
  covers(place: Place): boolean {
    return place.isApi || (!this.prefix.isSet && this.table.namesOrigin(place.origin));
  }

  countHit(route: RegisteredRoute, { name }: Variant): void {
    route.hits.set(name, (route.hits.get(name) ?? 0) + 1);
    route.info = undefined;
    this.changes.notify();
  }

  reset(): void {
    for (const route of this.byId.values()) {
      if (route.tier < DECLARED) this.remove(route);
      route.hits.clear();
      route.info = undefined;
    }
    this.changes.notify();
  }

  /** Checks every route before any enters the table. */
  private compile(routes: Readonly<MockRoutes>, tier: number): CheckedRoute[] {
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
      if (!('ɵdefinition' in item)) return checkRoute(item, tier, this.count++);
      this.collections.open(item);
      return item.ɵdefinition.routes.map((route) =>
        checkRoute(route, tier + GENERATED, this.count++),
      );
    });
  }

  private register(compiled: CheckedRoute[]): RegisteredRoute[] {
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
          injectors: [this.root as EnvironmentInjector],
          hits: new Map(),
        };
        this.byId.set(id, route);
        this.table.add(route);
        return route;
      });
    this.changes.notify();
    return routes;
  }

  /** The same route from an earlier visit, also where the feature built its objects anew. */
  private twinOf({
    signature,
    label,
    definition,
    conditions,
  }: CompiledRoute): RegisteredRoute | undefined {
    const sourceOf = (route: MockRoute, needs: CompiledRoute['conditions']): string =>
      `${route.handler} ${route.priority} ${route.enabled} ${Object.keys(route.variants ?? {})} ${needs.map((c) => c.needs)}`;
    return this.declared
      .get(signature)
      ?.find(
        (other) =>
          other.definition === definition ||
          (other.label === label &&
            typeof definition.when !== 'function' &&
            sourceOf(other.definition, other.conditions) === sourceOf(definition, conditions)),
      );
  }

  private remove(route: RegisteredRoute): void {
    if (this.byId.get(route.id) !== route) return;
    this.byId.delete(route.id);
    this.table.delete(route);
    if (this.state.selections.delete(route.id)) this.state.changes.notify();
    this.changes.notify();
  }
}

function checkRoute(definition: MockRoute, tier: number, order: number): CheckedRoute {
  const route = compileRoute(definition, tier, order);
  return { ...route, variants: compileVariants(definition, ` of route "${route.label}"`) };
}
