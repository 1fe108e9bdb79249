import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname as ownName } from 'node:os';
import type { MockServerSettings } from '../contract/serve-options';
import { Refusal } from './refusal';

const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d{1,3}){3}|\[?::1\]?|::ffff:127(\.\d{1,3}){3})$/;
const HOST = /^([\w.-]+|\[[\da-f:.]+\])(?::\d*)?$/i;

export function isLoopback(hostname: string): boolean {
  return LOOPBACK.test(hostname);
}

/** Who may call the mocks, and who may control the server. */
export class Guards {
  cors: MockServerSettings['cors'];
  isOnLoopback = true;
  /** The name that the server was told to listen on. */
  hostname = '';
  #lastHost?: string;

  /** A page whose name has been pointed at 127.0.0.1 would otherwise count as the same origin. */
  checkHost(host: string | undefined): void {
    if (host === this.#lastHost || host === undefined) return;
    const name = nameOf(host);
    if (this.isOnLoopback && !isLoopback(name) && name !== this.hostname) {
      const remedy = 'Call it as localhost, or start it with --host.';
      throw new Refusal(403, `The host ${JSON.stringify(host)} is not this server's. ${remedy}`);
    }
    if (!name) throw new Refusal(400, `${JSON.stringify(host)} is no host name.`);
    this.#lastHost = host;
  }

  /** Whether a page of the request's origin may read the answers of the mocks. */
  allows(request: IncomingMessage): boolean {
    const { cors } = this;
    const { origin = '' } = request.headers;
    if (typeof cors === 'boolean') return cors;
    const isListed = cors?.some(
      (it) => it === '*' || it.replace(/\/$/, '').toLowerCase() === origin,
    );
    return isListed || this.#isLocal(request);
  }

  checkOrigin(request: IncomingMessage): void {
    const { origin, host } = request.headers;
    if (origin === undefined || origin === `http://${host}` || this.allows(request)) return;
    throw new Refusal(
      403,
      `The origin ${JSON.stringify(origin)} is not allowed. Name it in --cors.`,
    );
  }

  /** Whatever `cors` says, since control can write code and aim the proxy. */
  checkControl(request: IncomingMessage): void {
    const { origin, 'sec-fetch-site': site, 'sec-fetch-mode': mode } = request.headers;
    const isForeign =
      origin === undefined ? site === 'cross-site' && mode !== 'navigate' : !this.#isLocal(request);
    if (isForeign) throw new Refusal(403, 'Only a page on this machine may control the server.');
  }

  /** On loopback, or on this machine as the caller knows it, by a name that no stranger can have. */
  #isLocal({ headers: { origin = '', host = '' } }: IncomingMessage): boolean {
    const name = nameOf(/^(?:https?|capacitor|ionic):\/\/(.*)/.exec(origin)?.[1] ?? '');
    if (isLoopback(name) || name === this.hostname) return true;
    const machine = ownName().toLowerCase();
    const isOwn =
      isIP(name.replace(/[[\]]/g, '')) || name === machine || name === `${machine}.local`;
    return !!isOwn && name === nameOf(host);
  }
}

function nameOf(host: string): string {
  return HOST.exec(host)?.[1].toLowerCase() ?? '';
}
