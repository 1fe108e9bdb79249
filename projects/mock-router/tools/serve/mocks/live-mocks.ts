import type { MockRouter } from 'ngx-mock-router';
import type { Log } from '../../generate/report';
import { type PathWatch, watchPaths } from '../../watch/watch-paths';
import type { ServeOptions } from '../contract/serve-options';
import type { Loaded, SourceSet } from '../sources/source-set';
import { AddedRoutes } from './added-routes';
import { carryOver, type Edition, startingRowsOf } from './carry-over';
import { createMocks, type Surroundings } from './create-mocks';
import { toConfig } from './to-config';

/** How long the requests that an edit finds under way may take to end. */
const GRACE_MS = 10_000;
const CHECK_MS = 50;

/** The server's mocks. An edit replaces them whole, or not at all. */
export class LiveMocks {
  current!: Edition;
  loaded!: Loaded;
  /** Called when an edit has replaced `current`. */
  readonly listeners = new Set<() => void>();
  readonly added = new AddedRoutes(() => this.router);
  readonly #retired = new Map<Edition, NodeJS.Timeout>();
  #queue: Promise<unknown> = Promise.resolve();
  #watch?: PathWatch;
  #lastFault?: string;
  #isClosed = false;

  constructor(
    readonly sources: SourceSet,
    readonly surroundings: Surroundings,
    private readonly options: ServeOptions,
    private readonly log: Log,
  ) {}

  get router(): MockRouter {
    return this.current.router;
  }

  /** Loads the sources, in turn with other loads. It rejects if they are broken. */
  load({ always = false } = {}): Promise<void> {
    const done = this.#queue.then(() => this.#load(always));
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async setWatching(on: boolean): Promise<void> {
    const watch = this.#watch;
    if (!on || this.#isClosed) {
      this.#watch = undefined;
      return watch?.close();
    }
    this.#watch ??= watchPaths({
      onChange: () => void this.load().catch(() => undefined),
      onError: (message) => this.log.error(message),
    });
    this.#watch.follow(this.sources.dependencies);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.setWatching(false), this.#queue]);
    for (const edition of [...this.#retired.keys(), this.current]) this.#destroy(edition);
  }

  async #load(always: boolean): Promise<void> {
    if (this.#isClosed) return;
    try {
      const loaded = await this.sources.load();
      const isSame = loaded.fingerprint === this.loaded?.fingerprint;
      if (always || !isSame) await this.#replace(loaded);
      else if (this.#lastFault) this.#tell();
      this.#lastFault = undefined;
    } catch (error) {
      const { message } = error as Error;
      if (this.current && (always || message !== this.#lastFault)) {
        this.log.error(`${message}\n[mock-router] The last good mocks go on.`);
      }
      this.#lastFault = message;
      throw error;
    } finally {
      this.#watch?.follow(this.sources.dependencies);
    }
  }

  async #replace(loaded: Loaded): Promise<void> {
    const mocks = createMocks(toConfig(loaded, this.options), this.surroundings);
    const old = this.current as Edition | undefined;
    try {
      const startingRows = await startingRowsOf(mocks);
      const next = { ...mocks, startingRows, folderRoutes: loaded.folderRoutes };
      this.added.moveTo(next.router);
      if (old) carryOver(old, next);
      [this.current, this.loaded] = [next, loaded];
    } catch (error) {
      mocks.injector.destroy();
      throw error;
    }
    if (!old) return;
    this.#retire(old);
    this.listeners.forEach((listener) => listener());
    this.#tell();
  }

  /** Its sockets and streams end once its plain requests have, and their clients connect again. */
  #retire(old: Edition): void {
    const waiting = (): number[] =>
      this.router
        .requests()
        .filter(({ source, state, status }) => source === 'mock' && state === 'pending' && !status)
        .map(({ id }) => id);
    const [own, deadline] = [new Set(waiting()), Date.now() + GRACE_MS];
    const check = (): void => {
      if (Date.now() > deadline || !waiting().some((id) => own.has(id))) this.#destroy(old);
    };
    this.#retired.set(old, setInterval(check, CHECK_MS).unref());
  }

  #destroy(edition: Edition): void {
    clearInterval(this.#retired.get(edition));
    this.#retired.delete(edition);
    edition.injector.destroy();
  }

  #tell(): void {
    const { length } = this.router.routes();
    this.log.info(`[mock-router] Reloaded: ${length} ${length === 1 ? 'route' : 'routes'}.`);
  }
}
