import type { Delay } from '../../contract/delay';
import type { MockRequest } from '../../contract/mock-request';
import type { MockHook, MockRefusal } from '../options/mock-hook';
import type { MockGrant } from './mock-sign-in';

export const SIGN_IN_ACTIONS = ['signIn', 'signOut', 'refresh', 'register', 'me'] as const;

export type SignInAction = (typeof SIGN_IN_ACTIONS)[number];

/** How `signIn()` differs from the default API. */
export interface MockSignInOptions<User extends object> {
  /**
   * The routes to make, each as a url or as `'DELETE session'`. Default: `auth/login`, `auth/logout`
   * and `auth/me`.
   */
  routes?: Readonly<Partial<Record<SignInAction, string>>>;
  /**
   * The fields of the body and of a user that must agree, or a function from the body to the user.
   * Default: `['email', 'password']`.
   */
  credentials?:
    | readonly [login: keyof User & string, password: string]
    | MockHook<Readonly<Record<string, unknown>>, Readonly<User> | undefined>;
  /** The request header with the token, after any word such as `Bearer`. Default: `Authorization`. */
  header?: string;
  /** The name of a cookie that carries the token too. */
  cookie?: string;
  /** The same for the refresh token. With `cookie` and a refresh route: `<cookie>_refresh`. */
  refreshCookie?: string;
  /** How many seconds a token lasts. Default: a day. */
  expiresIn?: number;
  /** How many seconds a refresh token lasts. Default: 30 days. */
  refreshExpiresIn?: number;
  /** What the JWT holds beside `sub`, `iat`, `exp` and `jti`. */
  claims?: (user: Readonly<User>) => object;
  /** The field that the bodies of sign-in and registration, and the answer of `me`, are wrapped in. */
  wrap?: string;
  /** The body or `reply()` of a sign-in, a registration and a refresh. */
  respond?: MockHook<Omit<MockGrant<User>, 'headers'>>;
  /** The body or `reply()` of each refusal. */
  error?: (refusal: MockRefusal, request: MockRequest) => void;
  /** The name of its sessions in snapshots, in storage and in the panel. */
  name?: string;
  /** The delay of its routes. */
  delay?: Delay;
}
