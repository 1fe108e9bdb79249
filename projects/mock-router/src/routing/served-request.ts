import { HttpParams, HttpRequest } from '@angular/common/http';
import type { MockRequest } from '../contract/mock-request';
import { parseBody } from '../encoding/parse-body';
import type { Place } from './locate';

/** The cookies of one caller. */
export interface Cookies {
  /** What a request to that place carries, by name. */
  read(place: Place): Record<string, string>;
  /** Applies the Set-Cookie headers of its answer. */
  write(headers: readonly string[], place: Place): void;
}

/** The `MockRequest` that mocks get. Most read few of its fields, so each is made on first use. */
export class ServedRequest extends HttpRequest<unknown> implements MockRequest<unknown> {
  pathParams: Record<string, string> = {};
  private readonly isJson: boolean;
  private search?: URLSearchParams;
  private parsed?: [unknown];
  private cookieValues?: Record<string, string>;

  constructor(
    original: HttpRequest<unknown>,
    /** The body as `HttpRequest.serializeBody()` gave it when the request was sent. */
    readonly sentBody: unknown,
    private readonly place: Place,
    private readonly cookieSource?: Cookies,
  ) {
    super(original.method, original.url, copyBody(original, sentBody), original);
    this.isJson = hasJsonBody(original, sentBody);
    const type = original.detectContentTypeHeader();
    if (type && !this.headers.has('Content-Type')) {
      Object.assign(this, { headers: this.headers.set('Content-Type', type) });
    }
  }

  get searchParams(): URLSearchParams {
    return (this.search ??= new URLSearchParams(this.place.search));
  }

  get query(): Record<string, string> {
    const { searchParams } = this;
    const firstValues = [...searchParams.keys()].map((key) => [key, searchParams.get(key)]);
    return Object.fromEntries([...firstValues, ...Object.entries(this.pathParams)]);
  }

  get parsedBody(): unknown {
    const { body, sentBody, headers } = this;
    // An object that Angular sends as JSON has been through it already.
    if (this.isJson) return body;
    return (this.parsed ??= [parseBody(body, sentBody, headers.get('Content-Type') ?? '')])[0];
  }

  get cookies(): Record<string, string> {
    return (this.cookieValues ??= this.cookieSource?.read(this.place) ?? {});
  }
}

/** Whether Angular sends this request's body as JSON. */
export function hasJsonBody({ body }: HttpRequest<unknown>, sentBody: unknown): boolean {
  return typeof sentBody === 'string' && typeof body === 'object' && !(body instanceof HttpParams);
}

function copyBody(original: HttpRequest<unknown>, sentBody: unknown): unknown {
  // Where serialising failed, doing it again throws the error that a real backend would cause.
  const sent = sentBody === undefined ? original.serializeBody() : sentBody;
  return hasJsonBody(original, sent) ? JSON.parse(sent as string) : original.body;
}
