import { type MockLogEntry, ɵisRecord as isRecord } from 'ngx-mock-router';
import type { MockFolder } from '../folder/mock-folder';
import type { ProxySaver } from '../folder/proxy-saver';
import { Refusal } from '../http/refusal';
import type { Sender } from '../http/sender';
import type { LiveMocks } from '../mocks/live-mocks';
import { changingCalls, type Fields, readingCalls } from './api-calls';
import { plainEntry } from './plain-entry';

/** `MockRouter` over HTTP: a POST to a call's name, with its arguments as a JSON object. */
export class ControlApi {
  readonly #reading;
  readonly #all;

  constructor(
    private readonly mocks: LiveMocks,
    folder: MockFolder,
    saver: ProxySaver,
  ) {
    this.#reading = readingCalls(mocks);
    this.#all = { ...this.#reading, ...changingCalls(mocks, folder, saver) };
  }

  async answer(name: string, query: string, body: Buffer, sender: Sender): Promise<void> {
    if (name === 'request-ends') return this.#follow(sender);
    if (!Object.hasOwn(this.#all, name)) {
      const known = Object.keys(this.#all).join(', ');
      throw new Refusal(404, `There is no call ${JSON.stringify(name)}. There are: ${known}.`);
    }
    const { method } = sender.response.req;
    if (method !== 'POST' && !(method === 'GET' && name in this.#reading)) {
      throw new Refusal(405, `Send "${name}" as a POST.`);
    }
    const fields = method === 'GET' ? Object.fromEntries(new URLSearchParams(query)) : parse(body);
    try {
      sender.json(await this.#all[name](fields as unknown as Fields));
    } catch (error) {
      throw error instanceof Refusal ? error : new Refusal(422, (error as Error).message);
    }
  }

  #follow(sender: Sender): void {
    const { listeners } = this.mocks.surroundings.log;
    let last = Promise.resolve();
    const listener = (entry: MockLogEntry): void => {
      last = last
        .then(() => plainEntry(entry))
        .then((plain) => void sender.response.write(`${JSON.stringify(plain)}\n`));
    };
    listeners.add(listener);
    sender.response.on('close', () => listeners.delete(listener));
    sender.open({ status: 200, headers: { 'content-type': 'application/x-ndjson' } });
  }
}

function parse(body: Buffer): Record<string, unknown> {
  try {
    const fields: unknown = JSON.parse(body.toString() || '{}');
    if (isRecord(fields)) return fields;
  } catch {
    // It gets the same message.
  }
  throw new Refusal(400, 'The body must be a JSON object, such as {"name":"empty"}.');
}
