import { DestroyRef, inject, NgZone } from '@angular/core';
import {
  ɵPage as Page,
  ɵPipeline as Pipeline,
  ɵRouteRegistry as RouteRegistry,
} from 'ngx-mock-router';
import { Subscription } from 'rxjs';

/** What Vite and webpack's dev server ask for, under any base href. */
const DEV_SERVER =
  /\/(@vite|@ng|@fs|@id|__vite_ping|__open-in-editor|__webpack_hmr|webpack-dev-server|ng-cli-ws|sockjs-node)(\/|$)|\.hot-update\.js(on)?$/;

/** The commonest kind of URL, whose path needs no parser. */
const FROM_ROOT = /^\/\w[^?#]*/;

export const HAS_ROUTE = 2;

/** What the doors of one app share: its pipeline, and which of the page's calls are its own. */
export class Entrance {
  readonly pipeline = inject(Pipeline);
  readonly page = inject(Page);
  readonly zone = inject(NgZone);
  /** Closes with the app. */
  readonly lifetime = new Subscription();
  readonly #routes = inject(RouteRegistry);
  readonly #apps = appsOfPage();

  constructor() {
    this.#apps.unshift(this);
    this.lifetime.add(() => this.#apps.splice(this.#apps.indexOf(this), 1));
    inject(DestroyRef).onDestroy(() => this.lifetime.unsubscribe());
  }

  /** Whether the call enters this app's pipeline. Of several apps on a page, one says yes. */
  takes(url: string, method: string): boolean {
    const path = FROM_ROOT.exec(url)?.[0] ?? this.#pathOf(url, method);
    if (path === undefined || DEV_SERVER.test(path)) return false;
    if (this.#apps.length === 1) return this.#apps[0] === this;
    const claims = this.#apps.map((app) => app.claim(url, method));
    return this.#apps[claims.indexOf(Math.max(...claims))] === this;
  }

  /** A route for the path counts most, and more with the method. Then comes the prefix alone. */
  claim(url: string, method: string): number {
    const place = this.page.locate(url, method);
    const methods: string[] = this.#routes.table.candidatesAt(place).map((c) => c.route.method);
    if (!methods.length) return +this.#routes.covers(place);
    return HAS_ROUTE + +(methods.includes(method) || methods.includes('ANY'));
  }

  /** None for a URL that no route can answer, such as `data:`. */
  #pathOf(url: string, method: string): string | undefined {
    const { origin, pathname } = this.page.locate(url, method);
    return origin ? pathname : undefined;
  }
}

/** The newest first. On the global object, since each app may have its own copy of this code. */
function appsOfPage(): Pick<Entrance, 'claim'>[] {
  const holder = globalThis as unknown as Record<symbol, Pick<Entrance, 'claim'>[] | undefined>;
  return (holder[Symbol.for('ngx-mock-router.apps.1')] ??= []);
}
