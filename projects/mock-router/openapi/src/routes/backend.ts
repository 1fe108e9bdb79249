import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import { type MockContext, type MockRequest, type MockSignIn, signIn } from 'ngx-mock-router';
import type { ApiData, Row } from '../plan/api-data';
import type { Plan } from '../plan/plan';
import { collectionName, type Collections, createCollections } from '../rows/create-collections';
import type { Store } from '../rows/store';
import type * as Engine from './engine';
import { explainLoadFailure } from './explain-load-failure';

/** A plan's collections and sessions, and the data that it loads on first use. */
export class Backend {
  readonly collections: Collections;
  readonly session?: MockSignIn<Row>;
  /** The data never changes, so every app may share it. Rows live in each app's collections. */
  private data?: ApiData;
  private engine?: typeof Engine;
  private readonly opened = new WeakSet<object>();

  constructor(
    readonly plan: Plan,
    private readonly read: () => ApiData | Promise<ApiData>,
  ) {
    this.collections = createCollections(plan, () => this.load());
    if (!plan.signIn) return;
    const { users, logins, cookie, header } = plan.signIn;
    const name = collectionName(plan, 'signed in');
    const credentials = [logins[0] ?? plan.resources[users].key, 'password'] as const;
    const claims = (user: Row): Row =>
      Object.fromEntries([...logins, 'name', 'role', 'roles'].map((field) => [field, user[field]]));
    this.session = signIn(this.collections[users], {
      name,
      routes: {},
      credentials,
      cookie,
      header,
      claims,
    });
  }

  ready(): Promise<void> {
    return Promise.resolve(this.whenLoaded(() => undefined)).then(() => undefined);
  }

  private load(): ApiData | Promise<ApiData> {
    const data = this.data ?? this.read();
    return 'then' in data ? data.then((loaded) => (this.data = loaded)) : (this.data = data);
  }

  /** Runs `use` once the data and the code that answers are there: at once, if they are. */
  whenLoaded(use: (data: ApiData, engine: typeof Engine) => unknown): unknown {
    if (this.data && this.engine) return use(this.data, this.engine);
    return Promise.all([this.load(), import('./engine')]).then(
      ([data, loaded]) => use(data, (this.engine = loaded)),
      explainLoadFailure,
    );
  }

  /** Runs `use` in the injection context once the rows are there: at once, if they are. */
  withStore(
    request: MockRequest,
    context: MockContext,
    use: (store: Store, engine: typeof Engine) => unknown,
  ): unknown {
    const injector = inject(EnvironmentInjector);
    const later = (waiting: Promise<unknown>): unknown =>
      waiting.then(() =>
        runInInjectionContext(injector, () => this.withStore(request, context, use)),
      );
    const { data, engine } = this;
    if (!data || !engine) return later(this.ready());

    const findUser = (): Row | undefined => this.session?.user(request);
    const store = new engine.Store(this.plan, data, this.collections, context, injector, findUser);
    const names = Object.keys(this.collections);
    // A handle belongs to one app, so the first tells whether this app has opened them all.
    if (names.length && !this.opened.has(store.rows(names[0]))) {
      const loading = names.flatMap((name) => store.rows(name).ready ?? []);
      if (loading.length) return later(Promise.all(loading));
      this.opened.add(store.rows(names[0]));
      if (this.session) context.collection(this.session);
      for (const name of names) engine.setMisfitsAside(store, name);
    }
    return use(store, engine);
  }
}
