import { type MockRouteInfo, reply } from 'ngx-mock-router';
import { parseFileName } from '../../../files/src/names/parse-file-name';
import type { ServedFile } from '../../module/server-hooks';
import type { LiveMocks } from '../mocks/live-mocks';
import { urlMaskOf } from '../node-mocks/url-mask';
import type { FolderRoute } from '../sources/source';

interface BrokerJson {
  readonly file: string;
  readonly mocks: readonly string[];
  readonly isStatic: boolean;
  readonly delayed: boolean;
  readonly proxied: boolean;
  readonly status: number;
  /** The status that it answers with no file, or 0. */
  readonly autoStatus: number;
  /** As versions up to 8 have it. */
  readonly currentMock: { readonly file: string; readonly delayed: boolean };
}

export function commentsOf(file: string): string[] {
  return file.match(/\([^()]*\)/g) ?? [];
}

/** A route of a mock folder in Mockaton's terms. Its state is all in the `MockRouter`. */
export class Broker {
  readonly method: string;
  readonly urlMask: string;
  readonly #signature: string;
  readonly #files: readonly ServedFile[];

  constructor(
    { method, url, files }: FolderRoute,
    private readonly mocks: LiveMocks,
  ) {
    this.method = method;
    this.urlMask = urlMaskOf(files[0].file);
    this.#signature = `${method} ${url}`;
    this.#files = files;
  }

  get files(): string[] {
    return [...new Set(this.#files.map(({ file }) => file))];
  }

  get isDelayed(): boolean {
    return this.#info()?.delay != null;
  }

  get isProxied(): boolean {
    return this.#info()?.variant === 'real';
  }

  toJSON(): BrokerJson {
    const { file, transforms, status } = this.#selected();
    const autoStatus = this.#autoStatus();
    const [delayed, proxied] = [this.isDelayed, this.isProxied];
    return {
      file,
      mocks: this.files,
      isStatic: parseFileName(file).kind === 'static',
      delayed,
      proxied,
      status: autoStatus || status,
      autoStatus,
      currentMock: { file: proxied ? '' : (transforms ?? file), delayed },
    };
  }

  /** A transform and the mock that it changes are picked apart, and each keeps the other. */
  select(file: string): void {
    const now = this.#selected();
    const base = now.transforms ?? now.file;
    const pick =
      this.#files.find((it) => it.file === file && it.transforms === base) ??
      this.#files.find((it) => it.file === now.file && it.transforms === file) ??
      this.#files.find((it) => it.file === file);
    this.#pick(pick?.variant ?? null);
  }

  clearTransform(): void {
    const { transforms } = this.#selected();
    const base = this.#files.find(({ file }) => file === transforms);
    if (base) this.#pick(base.variant);
  }

  selectByComment(search: string): void {
    const fits = this.#files.filter(({ file }) =>
      commentsOf(file).some((it) => it.includes(search)),
    );
    for (const found of [fits.find((it) => !it.transforms), fits.find((it) => it.transforms)]) {
      if (found) this.select(found.file);
    }
  }

  toggleStatus(status: number): void {
    if (this.toJSON().status === status) this.#pick(null);
    else this.setStatus(status);
  }

  /** Picks a file with that status, or else puts a route with no body in front. */
  setStatus(status: number): void {
    const file = this.#files.find((it) => it.status === status && !it.transforms);
    if (file) return this.#pick(file.variant);
    const answer = reply(status);
    const { definition, delay } = this.#info() as MockRouteInfo;
    if (this.isProxied) this.#pick(null);
    this.mocks.added.remove(this.#forcedName);
    const { method, url, when } = definition;
    const route = { method, url, when, name: this.#forcedName, description: String(status) };
    this.mocks.added.add(this.#forcedName, [{ ...route, handler: () => answer }]);
    this.setDelay(delay);
  }

  /** After an edit, a new file takes over the status that had none. */
  adoptFile(): void {
    const status = this.#autoStatus();
    if (this.#files.some((it) => it.status === status)) this.setStatus(status);
  }

  setProxied(on: boolean): void {
    if (on || this.isProxied) this.#pick(on ? 'real' : null);
  }

  setDelay(delay: MockRouteInfo['delay']): void {
    this.mocks.router.setDelay(delay, this.#signature);
  }

  get #forcedName(): string {
    return `${this.#signature} (status)`;
  }

  #pick(variant: string | null): void {
    this.mocks.added.remove(this.#forcedName);
    this.mocks.router.select(this.#signature, variant);
  }

  #info(id = this.#signature): MockRouteInfo | undefined {
    return indexOf(this.mocks.router.routes()).get(id);
  }

  #selected(): ServedFile {
    const name = this.#info()?.variant;
    return this.#files.find(({ variant }) => variant === name) ?? this.#files[0];
  }

  #autoStatus(): number {
    const info = this.#info();
    const isBuiltIn =
      info?.variant === '500' && info.variants.some((it) => it.name === '500' && it.builtIn);
    return Number(this.#info(this.#forcedName)?.description ?? (isBuiltIn ? 500 : 0));
  }
}

const indexes = new WeakMap<readonly MockRouteInfo[], Map<string, MockRouteInfo>>();

function indexOf(routes: readonly MockRouteInfo[]): Map<string, MockRouteInfo> {
  const index = indexes.get(routes) ?? new Map(routes.map((route) => [route.id, route]));
  indexes.set(routes, index);
  return index;
}
