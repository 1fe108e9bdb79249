import { ɵencodeText as encodeText } from 'ngx-mock-router';
import type { ResponseHead } from '../calls/receiver';

export type ResponseClass = new (
  head: ResponseHead,
  body: BodyInit | null,
  signal?: AbortSignal | null,
) => Response;

const refuse = {
  value: (): never => {
    throw new TypeError('The headers of a fetched response are immutable.');
  },
};
const IMMUTABLE = { set: refuse, append: refuse, delete: refuse };
const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;

/**
 * A `Response` with what only `fetch` can give one: its URL, its type, and fixed headers. It is
 * defined on demand, since jsdom has no class to extend.
 */
export function defineFetchedResponse(): ResponseClass {
  return class Fetched extends Response {
    readonly #head: ResponseHead;
    readonly #signal?: AbortSignal | null;
    #headers?: Headers;

    constructor(head: ResponseHead, body: BodyInit | null, signal?: AbortSignal | null) {
      super(body, initOf(head));
      this.#head = head;
      this.#signal = signal;
    }

    static {
      const override = <Name extends keyof Response>(
        name: Name,
        read: (response: Fetched, native: () => Response[Name]) => Response[Name],
      ): void => {
        const get = function (this: Response): unknown {
          const native = (): Response[Name] => Reflect.get(Response.prototype, name, this);
          // Node's constructor reads the status before this class has its fields.
          return #head in this ? read(this, native) : native();
        };
        Object.defineProperty(this.prototype, name, { get, configurable: true, enumerable: true });
      };
      // The status too, since the constructor refuses the 0 of an opaque redirect.
      for (const name of ['url', 'redirected', 'type', 'status'] as const) {
        override(name, (response) => response.#head[name]);
      }
      override('ok', (response, native) => response.status > 0 && native());
      override(
        'headers',
        (response, native) => (response.#headers ??= Object.defineProperties(native(), IMMUTABLE)),
      );
      Object.defineProperty(this.prototype, 'constructor', { value: Response });
      for (const name of READERS) {
        const read = Response.prototype[name] as (() => Promise<unknown>) | undefined;
        if (!read) continue;
        Reflect.set(this.prototype, name, function (this: Fetched) {
          return failAsAborted(read.call(this), this.#signal);
        });
      }
    }

    override clone(): Response {
      return new Fetched(this.#head, super.clone().body, this.#signal);
    }
  };
}

function initOf({ status, statusText, headers }: ResponseHead): ResponseInit {
  return {
    status: status || undefined,
    statusText: asLatin1(statusText),
    headers: Object.keys(headers).map((name): [string, string] => [name, asLatin1(headers[name])]),
  };
}

/** Chromium's readers put a TypeError in place of whatever a script's stream has failed with. */
function failAsAborted(body: Promise<unknown>, signal?: AbortSignal | null): Promise<unknown> {
  if (!signal) return body;
  return body.catch((error: unknown) => {
    throw signal.aborted ? signal.reason : error;
  });
}

/** A server would send UTF-8, which a browser reads byte by byte. */
function asLatin1(text: string): string {
  return /[\u0100-\uffff]/.test(text) ? String.fromCharCode(...encodeText(text)) : text;
}
