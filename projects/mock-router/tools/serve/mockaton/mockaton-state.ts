import type { MockFolder } from '../folder/mock-folder';
import type { ProxySaver } from '../folder/proxy-saver';
import type { Guards } from '../http/guards';
import { Refusal } from '../http/refusal';
import type { LiveMocks } from '../mocks/live-mocks';
import { matchMask } from '../node-mocks/url-mask';
import { Broker, commentsOf } from './broker';

const DEFAULT_DELAY = 1200;

export interface ServerParts {
  readonly mocks: LiveMocks;
  readonly folder: MockFolder;
  readonly saver: ProxySaver;
  readonly guards: Guards;
}

/** The server as Mockaton's API sees it. */
export class MockatonState {
  /** Of the routes that are marked as delayed. */
  delay = DEFAULT_DELAY;
  delayJitter = 0;
  readonly #cors: Guards['cors'];
  readonly #savesProxied: boolean;

  constructor(readonly parts: ServerParts) {
    this.#cors = parts.guards.cors;
    this.#savesProxied = parts.saver.isOn;
    this.#applyConfig();
  }

  brokers(): Broker[] {
    const { mocks } = this.parts;
    // The route by which an index.html answers for its folder has no broker of its own.
    const isAlias = (url: string, file: string): boolean =>
      /(^|\/)index\.html$/.test(file) && !url.endsWith('index.html');
    return mocks.current.folderRoutes
      .filter(({ url, files }) => !isAlias(url, files[0].file))
      .map((route) => new Broker(route, mocks));
  }

  byFile(file: unknown): Broker {
    const found = this.brokers().find(({ files }) => files.includes(file as string));
    if (!found) throw new Refusal(422, `Missing Mock: ${file}`);
    return found;
  }

  byRoute(method: unknown, mask: unknown): Broker {
    const url = String(mask);
    const peers = this.brokers().filter((it) => it.method === method);
    const found =
      peers.find(({ urlMask }) => urlMask === url) ??
      peers.reverse().find(({ urlMask }) => matchMask(urlMask, url)) ??
      peers.find(({ urlMask }) => urlMask === url.replace(/\/?$/, '/index.html'));
    if (!found) throw new Refusal(422, `Route does not exist: ${method} ${mask}`);
    return found;
  }

  setDelayed(broker: Broker, on: boolean): void {
    const { delay, delayJitter } = this;
    const longest = Math.round(delay * (1 + delayJitter));
    broker.setDelay(on ? (longest > delay ? [delay, longest] : delay) : null);
  }

  setGlobalDelay(changes: { delay?: number; delayJitter?: number }): void {
    Object.assign(this, changes);
    const delayed = this.brokers().filter(({ isDelayed }) => isDelayed);
    for (const broker of delayed) this.setDelayed(broker, true);
  }

  setCorsAllowed(on: boolean): void {
    this.parts.guards.cors = on ? this.#cors || undefined : false;
  }

  reset(): void {
    const { mocks, guards, saver } = this.parts;
    mocks.router.reset();
    guards.cors = this.#cors;
    saver.set(this.#savesProxied);
    this.#applyConfig();
  }

  toJSON(): Record<string, unknown> {
    const { mocks, folder, saver, guards } = this.parts;
    const { cookie, proxy } = mocks.router.settings();
    const brokers = this.brokers();
    const brokersByMethod: Record<string, Record<string, Broker>> = {};
    for (const broker of brokers) (brokersByMethod[broker.method] ??= {})[broker.urlMask] = broker;
    return {
      cookies: mocks.router.cookieLabels.map((label) => [label, label === cookie]),
      comments: [...new Set(brokers.flatMap(({ files }) => files.flatMap(commentsOf)))].sort(),
      brokersByMethod,
      delay: this.delay,
      delayJitter: this.delayJitter,
      proxyFallback: proxy?.target ?? '',
      collectProxied: saver.isOn,
      readOnly: folder.isReadOnly,
      corsAllowed: guards.cors !== false,
    };
  }

  #applyConfig(): void {
    const { mocks } = this.parts;
    const { delay = DEFAULT_DELAY, delayJitter = 0, cookie } = mocks.loaded.config.ɵmockaton ?? {};
    Object.assign(this, { delay, delayJitter });
    if (cookie) mocks.router.selectCookie(cookie);
  }
}
