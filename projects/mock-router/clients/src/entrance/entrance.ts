import { DestroyRef, inject, NgZone } from '@angular/core';
import {
  ɵPage as Page,
  ɵPipeline as Pipeline,
  type ɵPlace as Place,
  ɵRouteRegistry as RouteRegistry,
} from 'ngx-mock-router';

/** What Vite and webpack's dev server ask for, under any base href. */
const DEV_SERVER =
  /\/(@vite|@ng|@fs|@id|__vite_ping|__open-in-editor|__webpack_hmr|webpack-dev-server|ng-cli-ws|sockjs-node)(\/|$)|\.hot-update\.js(on)?$/;

/** What the doors of one app share: its pipeline, and which of the page's calls are its own. */
export class Entrance {
  readonly pipeline = inject(Pipeline);
  readonly page = inject(Page);
  readonly zone = inject(NgZone);
  readonly #routes = inject(RouteRegistry);
  readonly #apps = appsOfPage();

  constructor() {
    this.#apps.unshift(this);
    inject(DestroyRef).onDestroy(() => this.#apps.splice(this.#apps.indexOf(this), 1));
  }

  /** Whether the call enters this app's pipeline. Of several apps on a page, one says yes. */
  takes(url: string, method: string): boolean {
    const place = this.page.locate(url, method);
    if (!place.origin || DEV_SERVER.test(place.pathname)) return false;
    if (this.#apps.length === 1) return this.#apps[0] === this;
    const claims = this.#apps.map((app) => app.claim(url, method));
    return this.#apps[claims.indexOf(Math.max(...claims))] === this;
  }

  /** 2 where a route has this path, 1 where it is only under the prefix, and else 0. */
  claim(url: string, method: string): number {
    const place: Place = this.page.locate(url, method);
    return +this.#routes.covers(place);
  }
}

/** The newest first. On the global object, since each app may have its own copy of this code. */
function appsOfPage(): Pick<Entrance, 'claim'>[] {
  const holder = globalThis as unknown as Record<symbol, Pick<Entrance, 'claim'>[] | undefined>;
  return (holder[Symbol.for('ngx-mock-router.apps.1')] ??= []);
}
