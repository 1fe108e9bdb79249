import type { HttpResponse } from '@angular/common/http';
import { reply, ɵcheck as check } from 'ngx-mock-router';

type GivenError =
  | string
  | {
      readonly message: string;
      readonly path?: readonly (string | number)[];
      readonly locations?: readonly { readonly line: number; readonly column: number }[];
      readonly extensions?: Readonly<Record<string, unknown>>;
    };

/**
 * An answer with `errors`, and the status 200 that GraphQL servers give it. Return it or throw it.
 *
 * @param data The part that did resolve. Default: `null`.
 * @example
 * graphqlError({ message: 'Not allowed', path: ['user', 'email'] }, { user: { id: 1, email: null } })
 */
export function graphqlError(
  errors: GivenError | readonly GivenError[],
  data: object | null = null,
): HttpResponse<unknown> {
  const list = [errors]
    .flat()
    .map((error) => (typeof error === 'string' ? { message: error } : error));
  check(
    list.length && list.every((error) => typeof error?.message === 'string'),
    'The first argument of graphqlError()',
    errors,
    'a message, { message, path?, extensions? }, or a list of them',
  );
  // The message of an `Error` is not among the fields that JSON takes.
  const plain = list.map((error) => {
    const { message, locations, path, extensions } = error;
    return error instanceof Error ? { message, locations, path, extensions } : error;
  });
  return reply(200, { errors: plain, data });
}
