import { type ConfigProblem, fault, isRecord } from './rule';

/** `mock-router serve` reads these, and nobody expects them to act on mocks in a page. */
const OF_A_SERVER = ['port', 'host', 'cors'];

/** The keys that are accepted, so that a config for mockr-tui opens whole, and then do nothing. */
export function idleKeys(json: unknown): ConfigProblem[] {
  const server = isRecord(json) ? json['server'] : undefined;
  return Object.keys(isRecord(server) ? server : {})
    .filter((key) => !OF_A_SERVER.includes(key))
    .map((key) => ({
      ...fault(
        ['server', key],
        'has no effect. Remove it. Options such as prefix, delay and proxy go to provideMockRouter().',
      ),
      isKey: true,
    }));
}
