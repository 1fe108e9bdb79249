import type { MockLogEntry } from 'ngx-mock-router';
import { toCall } from '../../../devtools/src/recording/to-call';
import { toMockFiles } from '../../../devtools/src/recording/to-mock-files';
import { META_SUFFIX } from '../../../files/src/folder/file-meta';
import type { Log } from '../../generate/report';
import { printable } from '../../io/problem';
import type { LiveMocks } from '../mocks/live-mocks';
import type { MockFolder } from './mock-folder';

const OWN = 'mocks/';

/** Writes the proxy's answers into the mock folder, as a recording does: without credentials. */
export class ProxySaver {
  #queue: Promise<void> = Promise.resolve();

  readonly #listener = (entry: MockLogEntry): void => {
    const { proxiedTo, source, state, status } = entry;
    const isWhole = state === 'done' && Number(status) >= 200 && status !== 206 && status !== 304;
    if (!proxiedTo || source !== 'real' || !isWhole) return;
    this.#queue = this.#queue
      .then(() => this.#save(entry))
      .catch(({ message }: Error) => this.#skip(entry, message));
  };

  constructor(
    private readonly mocks: LiveMocks,
    private readonly folder: MockFolder,
    private readonly log: Log,
  ) {}

  get isOn(): boolean {
    return this.mocks.surroundings.log.listeners.has(this.#listener);
  }

  set(on: boolean): void {
    const { listeners } = this.mocks.surroundings.log;
    if (on && this.folder.root()) listeners.add(this.#listener);
    else listeners.delete(this.#listener);
  }

  /** Resolves once what has been answered is saved. */
  settled(): Promise<void> {
    return this.#queue;
  }

  async #save(entry: MockLogEntry): Promise<void> {
    if (entry.truncated.response) return this.#skip(entry, 'It is too large.');
    const site = { prefix: this.mocks.router.prefix, pageUrl: entry.absoluteUrl };
    const { files, skipped } = toMockFiles([await toCall(entry)], site, false);
    const own = [...files].filter(([name]) => name.startsWith(OWN));
    if (!own.length) return this.#skip(entry, skipped[0] ?? 'It is outside the prefix.');

    const wanted = own.map(([name]) => name.slice(OWN.length));
    let names = wanted;
    for (let n = 2; names.some((it) => this.folder.has(it)); n++) {
      names = wanted.map((it) => it.replace(/\.[A-Z-]+\.\d{3}\.[^/]+$/, `(saved ${n})$&`));
      if (names[0] === wanted[0]) return this.#skip(entry, 'Its file exists.');
    }
    await this.folder.write(new Map(own.map(([, content], i) => [names[i], content])));
    const mock = names.find((it) => !it.endsWith(META_SUFFIX));
    this.log.info(printable(`[mock-router] Saved ${mock}.`));
  }

  #skip({ method, url }: MockLogEntry, why: string): void {
    this.log.warn(printable(`[mock-router] ${method} ${url.split('?')[0]} is not saved: ${why}`));
  }
}
