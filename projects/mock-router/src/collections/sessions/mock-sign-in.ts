import type { MockCollection } from '../../contract/mock-collection';
import type { MockRequest } from '../../contract/mock-request';
import type { MockRoutes } from '../../contract/mock-routes';

/** One sign-in. The times are ISO text. */
export interface MockSession {
  id: number;
  userId: string | number;
  /** The `jti` of its current token. */
  tokenId: string;
  expiresAt: string | null;
  refreshToken: string | null;
  refreshExpiresAt: string | null;
}

/** What a sign-in or a refresh hands out. */
export interface MockGrant<User> {
  /** Without the password. */
  readonly user: Readonly<User>;
  readonly token: string;
  readonly refreshToken: string;
  /** In seconds. */
  readonly expiresIn: number;
  /** The `Set-Cookie` headers for the answer, where a cookie is used. */
  readonly headers: Record<string, string[]>;
}

/**
 * What `signIn()` returns: the collection of sessions, to list in `routes`. Like `inject()`, all
 * functions but `guard()` and `tokenFor()` work in a handler or a hook, before its first `await`.
 */
export interface MockSignIn<User extends object> extends MockCollection<MockSession> {
  /** Who sent a request. */
  user(request: MockRequest): Readonly<User> | undefined;
  /** The same, but it ends the request with 401, or with 403 where `allow` refuses the user. */
  require(request: MockRequest, allow?: (user: Readonly<User>) => boolean): Readonly<User>;
  /** The token of a request, if it is valid. */
  token(request: MockRequest): string | undefined;
  /** Copies of routes and collections that `require()` a user before they answer. */
  guard(
    routes: Readonly<MockRoutes>,
    allow?: (user: Readonly<User>, request: MockRequest) => boolean,
  ): MockRoutes;
  /** Signs a user in, for a route of your own. */
  start(user: Readonly<User>): MockGrant<User>;
  /** Replaces both tokens of a session, or gives nothing for an unknown or expired one. */
  refresh(refreshToken: string): MockGrant<User> | undefined;
  /** Signs the sender out. */
  end(request: MockRequest): Pick<MockGrant<User>, 'headers'>;
  /** A token that needs no sign-in and does not run out, for a cookie preset or a test. */
  tokenFor(user: Readonly<User>): string;
}
