import { check, show } from '../contract/mock-error';
import type { MockRoute } from '../contract/mock-route';
import { isForm } from '../encoding/parse-body';
import type { ServedRequest } from './served-request';

export interface Condition {
  /** Completes "it needs …". */
  readonly needs: string;
  readonly test: (request: ServedRequest) => boolean;
}

type Expected = string | RegExp;

type WhenFields = Exclude<MockRoute['when'], undefined | ((request: never) => boolean)> & {
  /** Private to the library: tests that can say what they need, as a function cannot. */
  ɵconditions?: readonly Condition[];
};

/** The conditions of a route's `when`, and of the query in its url. */
export function compileWhen(when: MockRoute['when'], search: string, of: string): Condition[] {
  const isFunction = typeof when === 'function';
  const fields: WhenFields = isFunction ? {} : (when ?? {});
  const { headers = {}, query = {}, bodyContains, ɵconditions = [], ...unknown } = fields;
  const [stray] = Object.keys(unknown);
  const use = 'a function, or { headers, query, bodyContains }';
  check(!stray && (!when || Object(when) === when), `The "when"${of}`, stray ?? when, use);

  const condition = (what: string, expected: Expected, test: Condition['test']): Condition => {
    const isValid = typeof expected === 'string' || expected instanceof RegExp;
    check(isValid, `The ${what} in the "when"${of}`, expected, 'a string or a RegExp');
    return { needs: `${what} ${show(expected)}`, test };
  };

  const conditions = [
    ...[...new URLSearchParams(search), ...Object.entries(query)].map(([key, expected]) =>
      condition(`query parameter ${key}`, expected, (r) =>
        some(r.searchParams.getAll(key), expected),
      ),
    ),
    ...Object.entries(headers).map(([name, expected]) =>
      condition(`header ${name}`, expected, (r) => some(r.headers.getAll(name) ?? [], expected)),
    ),
  ];
  if (bodyContains !== undefined) {
    conditions.push(
      condition('body containing', bodyContains, (r) => contains(textOf(r.sentBody), bodyContains)),
    );
  }
  if (isFunction) conditions.push({ needs: 'its function to return true', test: when });
  return [...conditions, ...ɵconditions];
}

function some(values: string[], expected: Expected): boolean {
  return values.some((value) =>
    typeof expected === 'string' ? value === expected : contains(value, expected),
  );
}

/** `search()`, since `test()` remembers its position under the `g` flag. */
function contains(text: string, expected: Expected): boolean {
  return typeof expected === 'string' ? text.includes(expected) : text.search(expected) >= 0;
}

function textOf(body: unknown): string {
  if (typeof body === 'string' || body instanceof URLSearchParams) return String(body);
  return isForm(body) ? [...body].flat().join('\n') : '';
}
