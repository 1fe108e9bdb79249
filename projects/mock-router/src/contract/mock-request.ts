import type { HttpRequest } from '@angular/common/http';

/** A copy of the app's request, as a server would get it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a body is whatever the app sends
export interface MockRequest<Body = any> extends HttpRequest<Body> {
  /** The `:name` and `{name}` captures, decoded once. What `**` matched is under `'**'`. */
  readonly pathParams: Record<string, string>;
  /** The URL's query and the `HttpParams` together, repeated keys kept. */
  readonly searchParams: URLSearchParams;
  /** The first value of each search parameter, and the path parameters, which win a clash. */
  readonly query: Record<string, string>;
  /**
   * The body as a server's parser gives it: JSON text parsed, and a form as an object, with repeated
   * keys as arrays and files kept. Any other body is as in `body`.
   */
  readonly parsedBody: Body;
  /** The page's cookies, by name. */
  readonly cookies: Record<string, string>;
}
