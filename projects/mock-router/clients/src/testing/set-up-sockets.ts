import type { MockConfig } from 'ngx-mock-router';
import { withBrowserClients } from 'ngx-mock-router/clients';
import { setUp } from '../../../src/testing/set-up';

/** Stands for the browser's own class, so that no test opens a connection. */
export class FakeSocket extends EventTarget {
  static readonly OPEN = 1;
  static readonly CLOSING = 2;
  static made: FakeSocket[] = [];
  readonly sent: unknown[] = [];
  protocol = '';
  isClosed = false;

  constructor(
    readonly address: string,
    readonly offer?: unknown,
  ) {
    super();
    FakeSocket.made.push(this);
  }

  send(data: unknown) {
    this.sent.push(data);
  }

  close() {
    this.isClosed = true;
  }

  emit(type: string, fields = {}) {
    this.dispatchEvent(Object.assign(new Event(type), fields));
  }
}

/** Lets the frames that are on their way arrive, and those that answer them. */
export const settle = (ms = 5) => jest.advanceTimersByTimeAsync(ms);

/** To be called at the top of a spec. */
export function useFakeNetwork() {
  const { WebSocket } = globalThis;
  beforeEach(() => {
    jest.useFakeTimers();
    FakeSocket.made = [];
    globalThis.WebSocket = FakeSocket as never;
  });
  afterEach(() => jest.useRealTimers());
  afterAll(() => void (globalThis.WebSocket = WebSocket));
}

export function setUpSockets(config: MockConfig) {
  return setUp(config, withBrowserClients());
}

/** A socket of the app, and all that it has seen: frames as they are, other events as objects. */
export async function connect(path: string, protocols?: string | string[]) {
  const ws = new WebSocket(path.includes('://') ? path : `ws://localhost/${path}`, protocols);
  const seen: unknown[] = [];
  ws.binaryType = 'arraybuffer';
  ws.onerror = () => seen.push({ error: true });
  ws.onclose = ({ code, reason }) => seen.push(reason ? { code, reason } : { code });
  ws.onmessage = ({ data }) =>
    seen.push(typeof data === 'string' ? data : [...new Uint8Array(data)]);
  await settle();
  const say = async (...frames: (string | BufferSource | Blob)[]) => {
    frames.forEach((frame) => ws.send(frame));
    await settle();
  };
  return { ws, seen, say };
}
