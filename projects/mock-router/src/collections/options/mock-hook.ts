import type { MockContext } from '../../contract/mock-handler';
import type { MockRequest } from '../../contract/mock-request';

/**
 * A function in a collection's options. It may call `inject()`, and throw a `reply()`.
 *
 * Where any result will do, `Result` is `void` and not `unknown`: TypeScript then does not look at
 * it, so that a hook can use a constant that is itself made from the collection.
 */
export type MockHook<Subject, Result = void, More = unknown> = (
  subject: Subject,
  request: MockRequest,
  context: MockContext & More,
) => Result;

/** A refusal, as `responses.error` gets it. */
export interface MockRefusal {
  readonly status: number;
  readonly message: string;
  /** The fields at fault, where a schema or a relation names them. */
  readonly errors?: readonly { readonly path: string; readonly message: string }[];
}
