import type { MockRouter, MockRoutes } from 'ngx-mock-router';

interface Added {
  readonly routes: Readonly<MockRoutes>;
  /** The definitions that it put in the table. */
  readonly entered: ReadonlySet<unknown>;
  remove(): void;
}

/** The routes that were added over HTTP. They outlive an edit, and not a reset. */
export class AddedRoutes {
  readonly #all = new Map<string, Added>();

  constructor(private readonly router: () => MockRouter) {}

  add(id: string, routes: Readonly<MockRoutes>, router = this.router()): void {
    const before = new Set(router.routes().map(({ definition }) => definition));
    const remove = router.add(routes);
    const after = router.routes().map(({ definition }) => definition);
    this.#all.set(id, { routes, remove, entered: new Set(after.filter((it) => !before.has(it))) });
  }

  has(id: string): boolean {
    const entered = this.#all.get(id)?.entered;
    return (
      !!entered &&
      this.router()
        .routes()
        .some(({ definition }) => entered.has(definition))
    );
  }

  remove(id: string): void {
    this.#all.get(id)?.remove();
    this.#all.delete(id);
  }

  moveTo(next: MockRouter): void {
    for (const [id, { routes }] of [...this.#all]) {
      if (this.has(id)) this.add(id, routes, next);
      else this.#all.delete(id);
    }
  }
}
