import { ɵTAG as TAG } from 'ngx-mock-router';
import { STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';

/** Ends a request with a status, and a message that names the cause and the remedy. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly reason: string,
  ) {
    super(reason.startsWith(TAG) ? reason : `${TAG} ${reason}`);
  }

  get body(): string {
    return JSON.stringify({ message: this.message });
  }
}

/** For a handshake, which has no `ServerResponse`. */
export function refuseUpgrade(
  socket: Duplex,
  status: number,
  lines: readonly string[],
  body: string | Uint8Array,
): void {
  const own = [`content-length: ${Buffer.byteLength(body)}`, 'connection: close'];
  const head = [`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`, ...lines, ...own, '', ''];
  socket.write(head.join('\r\n'));
  socket.end(body, () => socket.destroy());
}
