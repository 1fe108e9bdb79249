import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Refusal } from './refusal';

/** They belong to one connection, so neither a mock nor the proxy passes them on. */
export const HOP_BY_HOP =
  /^(connection|keep-alive|proxy-(connection|authenticate|authorization)|te|trailer|transfer-encoding|upgrade)$/;
const BEYOND_ASCII = /[^\t -~]/;

export interface Head {
  readonly status: number;
  readonly statusText?: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  readonly cookies?: readonly string[];
}

/** Writes one response, with CORS headers if the caller's origin is allowed. */
export class Sender {
  constructor(
    readonly response: ServerResponse,
    private readonly allowedOrigin?: string,
  ) {}

  whole(head: Head, body: string | Uint8Array): void {
    // Node would write the head in the encoding of a body of text.
    const isPlain = this.#writeHead(head);
    this.response.end(isPlain || typeof body !== 'string' ? body : Buffer.from(body));
  }

  open(head: Head): void {
    this.#writeHead(head);
    this.response.flushHeaders();
  }

  text(status: number, type: string, body: string, more?: Head['headers']): void {
    const length = String(Buffer.byteLength(body));
    const headers = { 'content-type': type, 'content-length': length, ...more };
    this.whole({ status, headers }, body);
  }

  /** Nothing gives a 204. */
  json(value: unknown): void {
    if (value === undefined) return this.whole({ status: 204, headers: {} }, '');
    this.text(200, 'application/json', JSON.stringify(value), { 'cache-control': 'no-store' });
  }

  refuse({ status, body }: Refusal): void {
    if (this.response.headersSent) this.cut();
    else this.text(status, 'application/json', body);
  }

  preflight({ headers: asked }: IncomingMessage): void {
    const headers = {
      'access-control-allow-methods': asked['access-control-request-method'] ?? '',
      'access-control-allow-headers': asked['access-control-request-headers'] ?? '',
      ...(asked['access-control-request-private-network'] && {
        'access-control-allow-private-network': 'true',
      }),
    };
    this.whole({ status: 204, headers }, '');
  }

  /** Drops the connection, behind what has been written. */
  cut(): void {
    const { socket } = this.response;
    if (socket) socket.destroySoon();
    else this.response.destroy();
  }

  /** Says whether it is all ASCII. */
  #writeHead({ status, statusText, headers, cookies }: Head): boolean {
    let isPlain = true;
    const asBytes = (text: string): string => {
      if (!BEYOND_ASCII.test(text)) return text;
      isPlain = false;
      const line = text.replace(/(?!\t)[^ -~\u0080-\uffff]/g, ' ');
      return /[\u0100-\uffff]/.test(line) ? Buffer.from(line).toString('latin1') : line;
    };
    const all: OutgoingHttpHeaders = {};
    for (const name in headers) if (!HOP_BY_HOP.test(name)) all[name] = asBytes(headers[name]);
    if (this.allowedOrigin) {
      // In the page, an app sees every header of a mock.
      all['access-control-expose-headers'] = Object.keys(all).join(', ');
      all['access-control-allow-origin'] = this.allowedOrigin;
      all['access-control-allow-credentials'] = 'true';
      all['vary'] = all['vary'] ? `${all['vary']}, Origin` : 'Origin';
    }
    if (cookies?.length) all['set-cookie'] = cookies.map(asBytes);
    this.response.writeHead(status, statusText && asBytes(statusText), all);
    return isPlain;
  }
}
