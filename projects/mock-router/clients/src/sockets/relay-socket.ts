import type { ɵRealAnswer as RealAnswer } from 'ngx-mock-router';
import { Observable } from 'rxjs';
import { BROKEN, NO_CODE } from './closing';
import type { Frame } from './frame';
import type { SocketLine } from './socket-line';
import type { RealSocket } from './socket-transport';

export const SWITCHED = { status: 101, statusText: 'Switching Protocols', headers: {} };
export const UNREACHED = { status: 0, statusText: 'Unknown Error', headers: {} };

/** Joins a line to the real backend, once the pipeline has had the outcome of the handshake. */
export function relaySocket(line: SocketLine, dial: () => RealSocket): Observable<RealAnswer> {
  return new Observable((pipeline) => {
    const real = dial();
    let isOpen = false;
    const join = (): void => {
      isOpen = true;
      line.open(real.protocol, {
        receive: (frame) => real.send(frame),
        leave: ({ code, reason }) =>
          code === NO_CODE || code === BROKEN ? real.close() : real.close(code, reason),
      });
    };
    const answer = (outcome: typeof SWITCHED, deliver: () => void): void =>
      pipeline.next({
        ...outcome,
        deliver: () => {
          line.source = 'real';
          deliver();
        },
      });

    real.binaryType = 'arraybuffer';
    real.addEventListener('open', () => answer(SWITCHED, join));
    real.addEventListener('message', ({ data }) => isOpen && line.send(data as Frame));
    // A `close` follows. In Node, an error that nobody listens to would end the process.
    real.addEventListener('error', () => undefined);
    real.addEventListener('close', ({ code, reason }) =>
      isOpen ? line.close({ code, reason }) : answer(UNREACHED, () => line.refuse()),
    );
    return () => real.close();
  });
}
