import {
  ɵbyteLength as byteLength,
  ɵcopyBytes as copyBytes,
  ɵisBlob as isBlob,
} from 'ngx-mock-router';
import { addEventHandlers } from '../globals/event-handlers';
import { BROKEN, MOST_REASON_BYTES, NO_CODE, NORMAL } from '../sockets/closing';
import type { SocketEntry, SocketTransport } from '../sockets/socket-transport';
import { CLOSING, CONNECTING, OPEN, PageTransport, type SocketHost } from './page-transport';
import type { Target } from './read-arguments';

/** The app's end of a socket, by the WebSocket standard of the WHATWG. */
export class MockWebSocket extends EventTarget {
  #unsent = 0;
  readonly #transport: PageTransport;
  readonly #entry: SocketEntry;
  readonly #host: SocketHost;

  constructor(target: Target, host: SocketHost, enter: (it: SocketTransport) => SocketEntry) {
    super();
    addEventHandlers(this, ['open', 'message', 'error', 'close']);
    this.#host = host;
    this.#transport = new PageTransport(this, target, host);
    this.#entry = host.outside(() => enter(this.#transport));
  }

  get url(): string {
    return this.#transport.url;
  }

  get readyState(): number {
    return this.#transport.readyState;
  }

  get protocol(): string {
    return this.#transport.protocol;
  }

  get extensions(): string {
    return this.#transport.real?.extensions ?? '';
  }

  get bufferedAmount(): number {
    return this.#unsent + (this.#transport.real?.bufferedAmount ?? 0);
  }

  get binaryType(): BinaryType {
    return this.#transport.binaryType;
  }

  set binaryType(type: BinaryType) {
    if (type === 'blob' || type === 'arraybuffer') this.#transport.binaryType = type;
  }

  send(data: unknown): void {
    const { readyState } = this.#transport;
    if (readyState === CONNECTING) {
      throw refusal('send', 'InvalidStateError', 'Still in CONNECTING state.');
    }
    const frame = isBlob(data) ? data : (copyBytes(data)?.buffer ?? wellFormed(data));
    const size = typeof frame === 'string' ? byteLength(frame) : sizeOf(frame);
    this.#unsent += size;
    if (readyState !== OPEN) return;
    this.#host.outside(() => {
      this.#entry.fromCaller(frame);
      void Promise.resolve().then(() => (this.#unsent -= size));
    });
  }

  close(code?: number, reason?: string): void {
    const given = code === undefined ? undefined : Math.round(Number(code));
    if (given !== undefined && given !== NORMAL && !(given >= 3000 && given <= 4999)) {
      const rule = `The close code must be either 1000, or between 3000 and 4999. ${code} is neither.`;
      throw refusal('close', 'InvalidAccessError', rule);
    }
    const text = reason === undefined ? '' : wellFormed(reason);
    if (byteLength(text) > MOST_REASON_BYTES) {
      const rule = `The close reason must not be greater than ${MOST_REASON_BYTES} UTF-8 bytes.`;
      throw refusal('close', 'SyntaxError', rule);
    }
    const transport = this.#transport;
    if (transport.readyState >= CLOSING) return;
    const wasOpen = transport.readyState === OPEN;
    transport.readyState = CLOSING;
    if (!wasOpen) transport.refuse();
    const sent = wasOpen ? (given ?? (text ? NORMAL : NO_CODE)) : BROKEN;
    this.#host.outside(() => this.#entry.callerClosed({ code: sent, reason: wasOpen ? text : '' }));
  }
}

function wellFormed(value: unknown): string {
  return `${value}`.replace(/\p{Surrogate}/gu, '\ufffd');
}

function sizeOf(data: Blob | ArrayBuffer): number {
  return isBlob(data) ? data.size : data.byteLength;
}

function refusal(method: string, name: string, rule: string): DOMException {
  return new DOMException(`Failed to execute '${method}' on 'WebSocket': ${rule}`, name);
}
