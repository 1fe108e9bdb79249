import { ɵisRecord as isRecord } from 'ngx-mock-router';
import { retargetProxy } from '../../../devtools/src/share/retarget-proxy';
import { Refusal } from '../http/refusal';
import type { Broker } from './broker';
import type { MockatonState } from './mockaton-state';

type Patch = (body: unknown) => unknown;

/** Mockaton 8 lists this file for a route that has no 500 of its own. */
const STAND_IN_500 = /^(.*)\(Mockaton 500\)\.([A-Z-]+)\.500\.empty$/;

/** The PATCH calls of Mockaton, by name. Each takes the bodies of all the versions that had it. */
export function mockatonPatches(state: MockatonState): Record<string, Patch> {
  const { mocks, folder, saver } = state.parts;

  /** From `[method, urlMask, value]`, or from the object of version 8. */
  const onRoute =
    (key: string, change: (broker: Broker, value: unknown) => void): Patch =>
    (body) => {
      const [method, mask, value] = Array.isArray(body)
        ? body
        : [field(body, 'route_method') ?? 'GET', field(body, 'route_url_mask'), field(body, key)];
      const broker = state.byRoute(method, mask);
      change(broker, value);
      return broker;
    };

  const delay = onRoute('delayed', (broker, on) => state.setDelayed(broker, flag(on, 'delayed')));

  const select = (file: unknown): Broker => {
    const [, path, method] = STAND_IN_500.exec(String(file)) ?? [];
    const broker = method ? state.byRoute(method, `/${path}`) : state.byFile(file);
    if (method) broker.setStatus(500);
    else broker.select(file as string);
    return broker;
  };

  const bulkSelect: Patch = (body) => {
    const comment = field(body, 'comment') ?? body;
    expect(typeof comment === 'string', 'a string for the comment');
    for (const broker of state.brokers()) broker.selectByComment(comment as string);
  };

  return {
    reset: async () => {
      // Mockaton reads its folder again. A broken one has been reported.
      await mocks.load().catch(() => undefined);
      state.reset();
    },
    select,
    'bulk-select-by-comment': bulkSelect,
    'bulk-select': bulkSelect,
    delay,
    'delay-static': delay,
    'toggle-status': onRoute('status', (broker, status) => broker.toggleStatus(Number(status))),
    'static-status': onRoute('status_code', (broker, status) => broker.setStatus(Number(status))),
    proxied: onRoute('proxied', (broker, on) => {
      if (flag(on, 'proxied') && !mocks.router.settings().proxy) {
        throw new Refusal(422, 'There’s no proxy fallback');
      }
      broker.setProxied(on as boolean);
    }),
    edit: (body) => {
      const delayed = field(body, 'delayed');
      if (delayed !== undefined) flag(delayed, 'delayed');
      const broker = select(field(body, 'file'));
      if (delayed !== undefined) state.setDelayed(broker, delayed as boolean);
    },
    transform: (body) => {
      const file = field(body, 'file');
      if (file) select(file);
      else state.byRoute(field(body, 'method'), field(body, 'url_mask')).clearTransform();
    },
    cookies: (body) => {
      const label = (field(body, 'current_cookie_key') ?? body) as string;
      if (!mocks.router.cookieLabels.includes(label))
        throw new Refusal(422, 'Cookie key not found');
      mocks.router.selectCookie(label);
      return state.toJSON()['cookies'];
    },
    'global-delay': (ms) => {
      expect(Number.isInteger(ms) && within(ms, 120_000), 'an integer between 0 and 120000');
      state.setGlobalDelay({ delay: ms as number });
    },
    'global-delay-jitter': (share) => {
      expect(within(share, 3), 'a float between 0 and 3');
      state.setGlobalDelay({ delayJitter: share as number });
    },
    cors: (on) => state.setCorsAllowed(flag(on)),
    fallback: (url) => {
      expect(url === '' || URL.canParse(String(url)), 'an empty String or URL');
      retargetProxy(mocks.router, url as string);
      if (!url) state.brokers().forEach((broker) => broker.setProxied(false));
    },
    'collect-proxied': (on) => saver.set(flag(on)),
    'watch-mocks': (on) => mocks.setWatching(flag(on, 'watchMocks')),
    'write-mock': (body) => {
      const [file, content] = Array.isArray(body) ? body : [];
      return folder.writeText(file, content);
    },
    'delete-mock': (file) => folder.delete(file),
  };
}

function field(body: unknown, name: string): unknown {
  return isRecord(body) ? body[name] : undefined;
}

function expect(isMet: boolean, what: string): void {
  if (!isMet) throw new Refusal(422, `Expected ${what}`);
}

function flag(value: unknown, name?: string): boolean {
  expect(typeof value === 'boolean', name ? `boolean for "${name}"` : 'Boolean');
  return value as boolean;
}

function within(value: unknown, most: number): boolean {
  return typeof value === 'number' && value >= 0 && value <= most;
}
