import { compile, type JSONValue } from 'json-p3';
import type { MockRequest, MockRoute } from 'ngx-mock-router';
import { headerPattern } from './header-pattern';
import type { Conditions } from './json-config';

export interface Condition {
  /** Completes "it needs …". */
  readonly needs: string;
  readonly test: (request: MockRequest) => boolean;
}

/** As a route's `when`. It is no function, so that a miss can say which condition failed. */
export function toWhen(conditions: Conditions): MockRoute['when'] {
  const when = {
    headers: mapValues(conditions.headers, headerPattern),
    query: mapValues(conditions.query_params, String),
    bodyContains: conditions.body_contains ?? undefined,
    ɵconditions: jsonPathConditions(conditions),
  };
  return when;
}

/** For a response's `when`, which is tested after its route has won. */
export function toConditions(conditions: Conditions): Condition[] {
  const { headers, query_params, body_contains } = conditions;
  return [
    ...Object.entries(mapValues(query_params, String)).map(([key, value]): Condition => ({
      needs: `query parameter ${key} ${JSON.stringify(value)}`,
      test: (request) => request.searchParams.getAll(key).includes(value),
    })),
    ...Object.entries(mapValues(headers, headerPattern)).map(([name, pattern]): Condition => ({
      needs: `header ${name} ${pattern}`,
      test: (request) => !!request.headers.getAll(name)?.some((value) => pattern.test(value)),
    })),
    ...(body_contains ? [body_contains] : []).map((text): Condition => ({
      needs: `body containing ${JSON.stringify(text)}`,
      test: (request) => bodyText(request).includes(text),
    })),
    ...jsonPathConditions(conditions),
  ];
}

function jsonPathConditions({ body_json_path }: Conditions): Condition[] {
  return Object.entries(body_json_path ?? {}).map(([path, expected]) => {
    const query = compile(path);
    return {
      needs: `body path ${path} ${JSON.stringify(expected)}`,
      test: (request) => {
        const body = bodyJson(request);
        const found = body === undefined ? [] : query.query(body).values();
        return found.some((value) => isSame(value, expected) || isSpelt(value, expected));
      },
    };
  });
}

function mapValues<From, To>(
  record: Record<string, From> | null | undefined,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record ?? {}).map(([key, it]) => [key, change(it)]));
}

function bodyText(request: MockRequest): string {
  const body = request.serializeBody();
  if (typeof FormData !== 'undefined' && body instanceof FormData) {
    return [...body].flat().join('\n');
  }
  return typeof body === 'string' || body instanceof URLSearchParams ? String(body) : '';
}

/** Text that the app did not call JSON is read as JSON too. */
function bodyJson({ parsedBody }: MockRequest): JSONValue | undefined {
  try {
    return typeof parsedBody === 'string' ? JSON.parse(parsedBody) : (parsedBody ?? undefined);
  } catch {
    return undefined;
  }
}

/** `"7"` and `"true"` in a config also match the number and the boolean. */
function isSpelt(value: unknown, expected: unknown): boolean {
  return typeof value !== 'object' && String(value) === expected;
}

function isSame(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    entries.length === others.size &&
    entries.every(([key, value]) => isSame(value, others.get(key)))
  );
}
