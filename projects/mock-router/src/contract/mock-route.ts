import type { Delay } from './delay';
import type { MockHandler } from './mock-handler';
import type { MockMethod } from './mock-method';
import type { MockRequest } from './mock-request';

/** A URL and method, and how to answer them. */
export interface MockRoute {
  /** `'user/:id'`, `'files/**'` or `'https://maps.example.com/tiles/:z'`. */
  url: string;
  method: MockMethod;
  /** The variant named `'default'`. */
  handler: MockHandler;
  delay?: Delay;
  /** A name for `MockRouter`, besides the method and url: `'GET user/:id'`. */
  name?: string;
  description?: string;
  /** A route that is off gives way to the next. Default: `true`. */
  enabled?: boolean;
  /** The highest wins, before any other rule. Default: 0. */
  priority?: number;
  /** Further conditions. A string must equal the value; in `bodyContains`, occur in it. */
  when?:
    | {
        headers?: Record<string, string | RegExp>;
        query?: Record<string, string | RegExp>;
        bodyContains?: string | RegExp;
      }
    | ((request: MockRequest) => boolean);
  /** Other answers, for `MockRouter.select()` and `scenario()`. */
  variants?: Record<string, MockHandler | MockVariant>;
}

/** A variant with more to it than a handler. One named `'default'` replaces the route's handler. */
export interface MockVariant {
  handler: MockHandler;
  delay?: Delay;
  description?: string;
  /** Further names that `select()` and `scenario()` know it by. */
  aliases?: readonly string[];
  /** What the panel shows as its answer, in any form that a handler may return. */
  preview?: () => unknown;
}
