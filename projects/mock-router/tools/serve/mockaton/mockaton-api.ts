import { CONTROL_PATH } from '../contract/control-path';
import { Refusal } from '../http/refusal';
import type { Sender } from '../http/sender';
import { mockatonPatches } from './mockaton-patches';
import { MockatonState, type ServerParts } from './mockaton-state';

export const MOCKATON_PATH = '/mockaton';
const TEXT = 'text/plain; charset=utf-8';

/** Before `state`, each of its parts had a call of its own. */
const OLD_GETS = new Map([
  ['mocks', 'brokersByMethod'],
  ['cookies', 'cookies'],
  ['comments', 'comments'],
  ['fallback', 'proxyFallback'],
  ['collect-proxied', 'collectProxied'],
  ['cors', 'corsAllowed'],
  ['global-delay', 'delay'],
]);

/** The calls under `/mockaton`, for tests that were written for it. */
export class MockatonApi {
  readonly #state: MockatonState;
  readonly #patches: ReturnType<typeof mockatonPatches>;
  readonly #followers = new Set<() => void>();
  #version = 0;

  constructor(parts: ServerParts) {
    this.#state = new MockatonState(parts);
    this.#patches = mockatonPatches(this.#state);
    parts.mocks.listeners.add(() => {
      this.#state.brokers().forEach((broker) => broker.adoptFile());
      this.#changed();
    });
  }

  async answer(name: string, body: Buffer, sender: Sender): Promise<void> {
    const { method } = sender.response.req;
    try {
      if (method === 'GET' || method === 'HEAD') return this.#get(name, sender);
      if (method !== 'PATCH' || !Object.hasOwn(this.#patches, name)) throw unknown(method, name);
      const result = await this.#patches[name](name === 'reset' ? undefined : parse(body));
      if (result === undefined) sender.text(200, TEXT, '');
      else sender.json(result);
      if (!/-mocks?$/.test(name)) this.#changed();
    } catch (error) {
      const { status = 422, reason, message } = error as Refusal;
      sender.text(status, TEXT, reason ?? message);
    }
  }

  #get(name: string, sender: Sender): void {
    const part = OLD_GETS.get(name);
    if (part) sender.json(this.#state.toJSON()[part]);
    else if (name === 'state') sender.json(this.#state);
    else if (name === 'static') sender.json(this.#staticFiles());
    else if (name === 'health') sender.text(200, TEXT, '');
    else if (name === 'sync-version') this.#follow(sender);
    else if (name === '') sender.text(302, TEXT, '', { location: CONTROL_PATH });
    else throw unknown('GET', name);
  }

  #staticFiles(): object {
    const entries = this.#state.brokers().flatMap((broker) => {
      const { isStatic, delayed, status } = broker.toJSON();
      return isStatic ? [[broker.urlMask, { route: broker.urlMask, delayed, status }]] : [];
    });
    return Object.fromEntries(entries);
  }

  #follow(sender: Sender): void {
    const tell = (): void => void sender.response.write(`data: ${this.#version}\n\n`);
    const headers = { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' };
    sender.open({ status: 200, headers });
    this.#followers.add(tell);
    sender.response.on('close', () => this.#followers.delete(tell));
    tell();
  }

  #changed(): void {
    this.#version++;
    this.#followers.forEach((tell) => tell());
  }
}

function parse(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new Refusal(422, 'BodyReaderError: Could not parse');
  }
}

function unknown(method: string | undefined, name: string): Refusal {
  return new Refusal(404, `There is no ${method} ${MOCKATON_PATH}/${name}.`);
}
