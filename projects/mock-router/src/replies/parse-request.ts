import type { HttpResponse } from '@angular/common/http';
import type { MockRequest } from '../contract/mock-request';
import type { StandardSchema } from '../contract/standard-schema';
import { isJsonType } from '../encoding/parse-body';
import { reply } from './reply';

export type RequestPart = 'pathParams' | 'query' | 'body';
export type Later<T> = T | Promise<T>;

export interface FieldError {
  readonly in: RequestPart;
  /** Dotted, as `FormGroup.get()` takes it. Empty for the part as a whole. */
  readonly path: string;
  readonly message: string;
}

export interface Parsed {
  readonly value?: unknown;
  readonly errors?: readonly FieldError[];
}

export function isPending<T>(value: Later<T>): value is Promise<T> {
  return typeof (value as Promise<T>)?.then === 'function';
}

/** Goes on at once where it can, so that a synchronous schema keeps a route synchronous. */
export function andThen<T, Next>(value: Later<T>, next: (value: T) => Later<Next>): Later<Next> {
  return isPending(value) ? value.then(next) : next(value);
}

export function validate(schema: StandardSchema, value: unknown, part: RequestPart): Later<Parsed> {
  return andThen(schema['~standard'].validate(value), (result): Parsed => {
    if (!result.issues) return { value: result.value };
    const errors = Array.from(result.issues, ({ path = [], message }) => ({
      in: part,
      path: Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join(
        '.',
      ),
      message,
    }));
    return { errors };
  });
}

export function invalid(errors: readonly FieldError[]): HttpResponse<unknown> {
  const list = errors.map((error) => `${error.path || error.in}: ${error.message}`).join('; ');
  return reply(400, { message: `The request is not valid. ${list}`, errors });
}

/** The `parsedBody`. Text that the app calls JSON, and that is none, ends the request with a 400. */
export function bodyOf({ body, parsedBody, headers }: MockRequest<unknown>): unknown {
  try {
    if (
      typeof body === 'string' &&
      parsedBody === body &&
      isJsonType(headers.get('Content-Type') ?? '')
    ) {
      JSON.parse(body);
    }
    return parsedBody;
  } catch (error) {
    throw invalid([{ in: 'body', path: '', message: (error as Error).message }]);
  }
}
