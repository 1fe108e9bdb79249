import { type MockRouter, ɵChanges as Changes } from 'ngx-mock-router';
import { toFrame } from './frame';
import { SocketLine } from './socket-line';
import type { SocketTransport } from './socket-transport';

const MOST_CLOSED = 20;

/** The sockets of one injector: all that are open, and the last that have closed. */
export class SocketHub {
  /** By id, oldest first. */
  readonly lines = new Map<number, SocketLine>();
  readonly changes = new Changes();
  #closed: number[] = [];
  #lastId = 0;

  add(transport: SocketTransport): SocketLine {
    const line = new SocketLine(++this.#lastId, transport, () => this.changes.notify());
    this.lines.set(line.id, line);
    line.lifetime.add(() => {
      if (this.#closed.push(line.id) > MOST_CLOSED) this.lines.delete(this.#closed.shift() ?? 0);
    });
    this.changes.notify();
    return line;
  }

  /** The open lines of a route that have these path parameters, and perhaps more. */
  of(route: string, pathParams: Record<string, string | number> = {}): SocketLine[] {
    const wanted = Object.entries(pathParams);
    return [...this.lines.values()].filter(
      ({ state, serving }) =>
        (state === 'open' || state === 'connecting') &&
        (serving?.label === route || serving?.signature === route) &&
        wanted.every(([name, value]) => serving.connection.request.pathParams[name] === `${value}`),
    );
  }

  /** Each line gets bytes of its own. */
  send(lines: readonly SocketLine[], data: unknown): void {
    const frame = toFrame(data);
    for (const line of lines) line.send(toFrame(frame));
  }

  /** Forgets all frames, and the lines that have closed. */
  clear(): void {
    for (const id of this.#closed.splice(0)) this.lines.delete(id);
    this.lines.forEach(({ frames }) => frames.clear());
    this.changes.notify();
  }
}

/** The hub hangs on the router, where the panel finds it without carrying this code. */
export function hubOf(router: MockRouter & { ɵsockets?: SocketHub }): SocketHub {
  return (router.ɵsockets ??= new SocketHub());
}
