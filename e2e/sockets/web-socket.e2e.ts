import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { test, visit } from './sockets-test';

/** Runs in the page: all that an app can see of each case. */
async function observe() {
  const describe = async (data: unknown): Promise<unknown> => {
    if (data instanceof Blob) return { blob: await describe(await data.arrayBuffer()) };
    return data instanceof ArrayBuffer ? [...new Uint8Array(data)] : data;
  };
  const attempt = (action: () => unknown) => {
    try {
      return action();
    } catch (error) {
      return (error as Error).name;
    }
  };
  class Own extends WebSocket {}
  const bytes = new Uint8Array([1, 2, 3]);
  const echo = (ws: WebSocket) => {
    const frames = ['é😀\ud800', '', 7, bytes.subarray(1), new Blob([bytes]), bytes.buffer];
    frames.forEach((frame) => ws.send(frame as string));
    const { bufferedAmount } = ws;
    ws.send('close 1000');
    return bufferedAmount;
  };
  const CASES: Record<string, [open: () => WebSocket, act?: (ws: WebSocket) => unknown]> = {
    blobs: [() => new WebSocket('/x?a=1'), echo],
    buffers: [
      () => Object.assign(new WebSocket(`${location.origin}/x`), { binaryType: 'arraybuffer' }),
      echo,
    ],
    protocols: [() => new WebSocket('/x', ['a', 'b']), (ws) => ws.close()],
    subclass: [() => new Own('/x', 'a'), (ws) => [ws instanceof Own, ws.close(4000, 'Done')]],
    'a reason': [() => new WebSocket('/x'), (ws) => ws.close(1000, 'Done')],
    'closed by the server': [() => new WebSocket('/x'), (ws) => ws.send('close 4001 Expired')],
    cut: [() => new WebSocket('/x'), (ws) => ws.send('cut')],
    refused: [() => new WebSocket('/refused')],
    'given up': [
      () => {
        const ws = new WebSocket('/x');
        ws.close();
        return ws;
      },
    ],
    misuse: [
      () => new WebSocket('/x'),
      (ws) => [
        attempt(() => ws.close(1001)),
        attempt(() => ws.close(1000, 'é'.repeat(62))),
        attempt(() => Object.assign(ws, { binaryType: 'text' }).binaryType),
        attempt(() => [ws.close(), ws.close(), ws.send('late'), ws.readyState, ws.bufferedAmount]),
      ],
    ],
  };

  const results: Record<string, unknown> = {
    throws: [['ftp://localhost/'], ['/x#a'], ['/x', ['a', 'a']], ['/x', 'a b'], []].map((args) =>
      attempt(() => Reflect.construct(WebSocket, args)),
    ),
  };
  for (const [name, [open, act]] of Object.entries(CASES)) {
    const ws = open();
    const seen: unknown[] = [
      ws instanceof WebSocket,
      `${ws}`,
      ws.url,
      ws.readyState,
      ws.OPEN,
      attempt(() => ws.send('')),
    ];
    const note = (event: Event) => {
      const { type, code, reason, wasClean, origin, data } = event as CloseEvent & MessageEvent;
      const state = type === 'message' ? null : ws.readyState;
      const fields = [
        event.constructor.name,
        type,
        code,
        reason,
        wasClean,
        origin,
        state,
        ws.protocol,
      ];
      seen.push(describe(data).then((described) => [...fields, described]));
    };
    ws.onopen = ws.onmessage = ws.onerror = ws.onclose = note;
    const next = (type: string) =>
      new Promise((resolve) => ws.addEventListener(type, resolve, { once: true }));
    const closed = next('close');
    if (act) {
      // Each wait must be in time for the event that follows at once.
      for (const type of ['open', 'message', 'message']) await next(type);
      seen.push(act(ws));
    }
    await closed;
    results[name] = await Promise.all(seen);
  }
  return results;
}

test('an app cannot tell a mocked socket, or one that passes through, from a real one', async ({
  page,
}) => {
  await visit(page);
  const real = await page.evaluate(observe);
  await page.evaluate(async () => {
    const { start, socket, reply } = window.kit;
    await start([
      socket('refused', () => reply(403)),
      socket('x', ({ messages, send, close }) => {
        send('hello');
        send('again');
        messages.subscribe((frame) => {
          const [command, code, reason] = String(frame).split(' ');
          if (command === 'close') close(Number(code), reason);
          else if (command === 'cut') close(1006);
          else send(frame);
        });
      }),
    ]);
  });
  const sources = () =>
    page.evaluate(() => {
      const ended = window.mockRouter.requests().filter(({ state }) => state === 'done');
      window.mockRouter.clearRequests();
      return ended.map(({ source }) => source);
    });
  expect(await page.evaluate(observe)).toEqual(real);
  expect(await sources()).toEqual(Array(9).fill('mock'));
  await page.evaluate(() => window.mockRouter.scenario('real'));
  expect(await page.evaluate(observe)).toEqual(real);
  expect(await sources()).toEqual(Array(9).fill('real'));
});

test("under zone.js, RxJS's webSocket emits in the app's zone, and the app becomes stable", async ({
  page,
}) => {
  await visit(page, '?zone');
  const seen = await page.evaluate(async () => {
    const { start, socket, rx, webSocket, socketUrl, NgZone, until } = window.kit;
    const { app, zone } = await start([socket('ticks', () => rx.interval(20))]);
    const seen: unknown[] = [];
    zone.run(() =>
      webSocket(socketUrl('ticks')).subscribe((n) => seen.push([n, NgZone.isInAngularZone()])),
    );
    await until(() => seen.length > 1);
    await app.whenStable();
    return seen.slice(0, 2);
  });
  expect(seen).toEqual([
    [0, true],
    [1, true],
  ]);
});

test("the manual's recipe serves the SignalR client, which reconnects", async ({ page }) => {
  const recipe = readFileSync('e2e/sockets/signalr-hub.ts', 'utf8');
  expect(readFileSync('docs/sockets.md', 'utf8')).toContain(recipe);
  await visit(page);
  const seen = await page.evaluate(async () => {
    const { start, hub, call, signalR, until } = window.kit;
    const { sockets } = await start(
      hub('hubs/chat', {
        Add: (_, a: number, b: number) => a + b,
        Say: ({ broadcast }, text: string) => broadcast(call('Said', text)),
      }),
    );
    const client = new signalR.HubConnectionBuilder()
      .withUrl('/hubs/chat')
      .withAutomaticReconnect([0])
      .build();
    const seen: unknown[] = [];
    client.on('Said', (text) => seen.push(text));
    client.onreconnected(() => seen.push('reconnected'));
    await client.start();
    seen.push(await client.invoke('Add', 1, 2), await client.invoke('Nope').catch(String));
    await client.invoke('Say', 'hi');
    sockets.connections('WS hubs/chat')[0].close(1006);
    await until(() => seen.includes('reconnected'));
    sockets.broadcast('WS hubs/chat', call('Said', 'pushed'));
    await until(() => seen.includes('pushed'));
    await client.stop();
    return [...seen, sockets.connections('WS hubs/chat').length];
  });
  expect(seen).toEqual([
    3,
    expect.stringContaining('no method "Nope"'),
    'hi',
    'reconnected',
    'pushed',
    0,
  ]);
});
