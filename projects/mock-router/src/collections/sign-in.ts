import { inject } from '@angular/core';
import type { MockCollection } from '../contract/mock-collection';
import type { MockMethod } from '../contract/mock-method';
import type { MockRequest } from '../contract/mock-request';
import type { MockRoute } from '../contract/mock-route';
import type { Row } from '../state/check-rows';
import { CollectionRegistry } from '../state/collection-registry';
import { Page } from '../state/page';
import { collection } from './collection';
import { StorageArea } from './persistence/storage-area';
import { StorageMirror } from './persistence/storage-mirror';
import { belongsTo } from './relations/belongs-to';
import { withErrors } from './rest/answer';
import { withCall } from './rest/rest-handlers';
import type { CollectionStore, StoreRegistry } from './store/collection-store';
import { guardRoutes } from './sessions/guard-routes';
import type { MockSession, MockSignIn } from './sessions/mock-sign-in';
import { type MockSignInOptions, SIGN_IN_ACTIONS } from './sessions/mock-sign-in-options';
import { presetToken, Sessions } from './sessions/sessions';
import { type Settings, settingsOf } from './sessions/settings';
import { SIGN_IN } from './sessions/sign-in-actions';

const STORAGE_KEY = 'ngx-mock-router:sessions';

/**
 * Signs the rows of a collection in and out, with a JWT in a header or a cookie. List the result in
 * `routes`. Sessions hold through a reload, and `MockRouter.reset()` ends them.
 *
 * @example
 * const session = signIn(users, { claims: ({ role }) => ({ role }) });
 * provideMockRouter({ routes: [session, session.guard([orders])] });
 */
export function signIn<User extends object>(
  users: MockCollection<User>,
  options?: MockSignInOptions<User>,
): MockSignIn<User>;
export function signIn(
  users: MockCollection<Row>,
  options: MockSignInOptions<Row> = {},
): MockSignIn<Row> {
  const settings = settingsOf(users, options);
  const rows = collection<MockSession>('sessions', [], {
    name: settings.name,
    relations: { user: belongsTo(() => users, 'userId', { onDelete: 'cascade' }) },
    actions: [],
  });
  const open = (registry: StoreRegistry): CollectionStore => {
    registry.open(users);
    return keep(registry.open(rows) as unknown as CollectionStore, settings);
  };
  const sessions = (): Sessions => {
    const registry = inject<StoreRegistry>(CollectionRegistry);
    open(registry);
    return new Sessions(settings, registry.open(rows).handle, registry.open(users).handle);
  };
  const refusing = <Result>(
    request: MockRequest,
    run: (registry: StoreRegistry) => Result,
  ): Result => {
    const registry = inject<StoreRegistry>(CollectionRegistry);
    const { error } = settings;
    return withErrors(registry.injector, error && ((it) => error(it, request)), () =>
      run(registry),
    );
  };

  const routes = SIGN_IN_ACTIONS.flatMap((action): MockRoute[] => {
    const [, method, url] = /^(?:([a-z]+) +)?(.+)$/i.exec(settings.routes[action] ?? '') ?? [];
    if (!url) return [];
    const handler: MockRoute['handler'] = (request, context) =>
      refusing(request, (registry) =>
        withCall(
          settings.users,
          registry.open(users) as CollectionStore,
          request,
          context,
          (call) => SIGN_IN[action](call, sessions(), settings),
        ),
      );
    const usual = action === 'me' ? 'GET' : 'POST';
    return [{ method: (method ?? usual) as MockMethod, url, handler, delay: settings.delay }];
  });
  const requireUser: MockSignIn<Row>['require'] = (request, allow) =>
    refusing(request, () => sessions().require(request, allow));

  return {
    ...rows,
    ɵdefinition: { ...rows.ɵdefinition, routes, open },
    user: (request) => sessions().senderOf(request)?.user,
    token: (request) => sessions().senderOf(request)?.token,
    require: requireUser,
    guard: (guarded, allow) =>
      guardRoutes(guarded, (request) =>
        requireUser(request, allow && ((user) => allow(user, request))),
      ),
    start: (user) => sessions().start(user),
    refresh: (refreshToken) => sessions().refresh(refreshToken),
    end: (request) => sessions().end(request),
    tokenFor: (user) => presetToken(settings, user),
  };
}

/** An app keeps its token through a reload, so sessions are stored also without `withPersistence()`. */
function keep(store: CollectionStore, { login }: Settings): CollectionStore {
  if (store.signInField) return store;
  store.signInField = login;
  const window = store.registry.injector.get(Page).document?.defaultView;
  if (window)
    store.mirror ??= new StorageMirror(new StorageArea(window, 'local', STORAGE_KEY), store);
  // It takes in what is stored, and has the store described anew.
  store.load(store.table);
  return store;
}
