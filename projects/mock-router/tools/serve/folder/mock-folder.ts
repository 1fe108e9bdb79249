import { existsSync, lstatSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { isWithin } from '../../io/is-within';
import { isSkippedFolder } from '../../io/skipped';
import { type Files, writeFiles } from '../../io/write-files';
import { Refusal } from '../http/refusal';
import type { LiveMocks } from '../mocks/live-mocks';

/** The first mock folder of a server, and the one way by which the server writes. */
export class MockFolder {
  constructor(
    private readonly mocks: LiveMocks,
    readonly isReadOnly: boolean,
  ) {}

  /** Refuses where nothing may be written. */
  root(): string {
    if (this.isReadOnly) {
      throw new Refusal(
        403,
        'The server is read-only. To write mocks, start it with --no-read-only.',
      );
    }
    const root = this.mocks.sources.files.find(
      (it) => existsSync(it) && statSync(it).isDirectory(),
    );
    if (!root) throw new Refusal(422, 'There is no mock folder to write to. Name one as a source.');
    return realpathSync.native(root);
  }

  has(file: unknown): boolean {
    return !!statSync(this.#pathOf(file), { throwIfNoEntry: false })?.isFile();
  }

  /** Resolves once the files are served. */
  async write(files: Files): Promise<void> {
    const entries = [...files].map(([file, content]) => [this.#pathOf(file), content] as const);
    writeFiles(new Map(entries), { overwrite: true });
    await this.#serve();
  }

  async writeText(file: unknown, content: unknown): Promise<void> {
    this.#pathOf(file);
    if (typeof content !== 'string') throw new Refusal(422, 'The content must be a string.');
    await this.write(new Map([[file as string, content]]));
  }

  async delete(file: unknown): Promise<void> {
    if (!this.has(file)) throw new Refusal(422, `Missing Mock: ${file}`);
    rmSync(this.#pathOf(file));
    await this.#serve();
  }

  async #serve(): Promise<void> {
    await this.mocks.load().catch(({ message }: Error) => {
      throw new Refusal(422, `The folder is changed, but the last good mocks go on:\n${message}`);
    });
  }

  #pathOf(file: unknown): string {
    const root = this.root();
    if (typeof file !== 'string' || !file) {
      throw new Refusal(422, 'Give the path of the file in the mock folder, as a string.');
    }
    const outside = new Refusal(403, `${JSON.stringify(file)} resolves outside the mock folder.`);
    const segments = file.split(/[/\\]/);
    // Windows reads a name of dots and spaces as `..`, and Git would run a hook that is written.
    const isBarred = (name: string): boolean =>
      /^\.[. ]+$|\0/.test(name) || isSkippedFolder(name) || isSkippedFolder(name.toLowerCase());
    if (win32.isAbsolute(file) || segments.some(isBarred)) throw outside;

    let path = root;
    for (const name of segments) {
      path = join(path, name);
      if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
      if (!existsSync(path) || !isWithin(realpathSync.native(path), root)) throw outside;
    }
    return path;
  }
}
