import type { WebSocket } from 'ws';
import { createBackend, type PanelBackend } from '../../../devtools/src/backend/create-backend';
import { Recorder } from '../../../devtools/src/recording/recorder';
import type { Site } from '../../../devtools/src/traffic/route-url';
import type { LiveMocks } from '../mocks/live-mocks';

/** A busy server tells the panel of its log no more often than this. */
const REFRESH_MS = 100;

interface Message {
  readonly kind: 'watch' | 'run' | 'stop';
  readonly id: number;
  readonly name: never;
  readonly args: never;
}

interface Watch {
  start(): void;
  stop(): void;
}

/** The panel's host: its port, on a socket. Edits replace the mocks behind it. */
export class DashboardPort {
  readonly #watches = new Set<Watch>();
  #backend!: PanelBackend;
  #recorder?: Recorder;

  constructor(private readonly mocks: LiveMocks) {
    this.#attach();
    mocks.listeners.add(() => this.#attach());
  }

  accept(client: WebSocket): void {
    const own = new Map<number, Watch>();
    const stop = (id: number): void => {
      own.get(id)?.stop();
      this.#watches.delete(own.get(id) as Watch);
      own.delete(id);
    };
    const take = ({ kind, id, name, args }: Message): void => {
      const send = (answer: unknown): void => client.send(JSON.stringify({ id, answer }));
      stop(id);
      if (kind === 'run') {
        this.#backend.port.run(name, args).then(
          (value) => send({ value }),
          ({ message }: Error) => send({ error: message }),
        );
      } else if (kind === 'watch') {
        const watch: Watch = {
          start: () => (watch.stop = this.#backend.port.watch(name, args, send)),
          stop: () => undefined,
        };
        own.set(id, watch);
        this.#watches.add(watch);
        watch.start();
      }
    };
    client.on('message', (data) => {
      try {
        take(JSON.parse(String(data)));
      } catch {
        client.close(1008, 'This socket is for the dashboard.');
      }
    });
    client.on('close', () => [...own.keys()].forEach(stop)).on('error', () => undefined);
  }

  #attach(): void {
    const { router, surroundings } = this.mocks;
    const site = (): Site => ({ prefix: router.prefix, pageUrl: surroundings.location.href });
    const [old, recorder] = [this.#recorder, new Recorder(router, { site })];
    if (old?.count()) void recorder.resume(old.calls(), old.replayed()).catch(() => undefined);
    if (old?.isRecording()) void recorder.start();
    this.#recorder = recorder;

    this.#watches.forEach((watch) => watch.stop());
    this.#backend?.destroy();
    const defer = (task: () => void): unknown => setTimeout(task, REFRESH_MS).unref();
    this.#backend = createBackend(router, { site, defer, recorder });
    this.#watches.forEach((watch) => watch.start());
  }
}
