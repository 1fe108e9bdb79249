// The page of frames.mjs. Each case opens its socket, and returns a function that moves `count` frames.
import '@angular/compiler';
import { provideHttpClient } from '@angular/common/http';
import { createApplication } from '@angular/platform-browser';
import { collection, MockRouter, provideMockRouter } from 'ngx-mock-router';
import { socket, withBrowserClients } from 'ngx-mock-router/clients';
import { withDevtools } from 'ngx-mock-router/devtools';
import { graphql } from 'ngx-mock-router/graphql';
import { map } from 'rxjs';

/** How many frames are on their way at once. */
const BURST = 100;

const prices = collection(
  'prices',
  Array.from({ length: BURST }, (_, id) => ({ id, text: '' })),
);
const routes = [
  socket('echo', ({ messages }) => messages),
  socket('prices', (_, context) => context.collection(prices).changes),
  graphql('graphql', {
    Prices: (_, context) => context.collection(prices).changes.pipe(map(({ row }) => ({ row }))),
  }),
];

let serial = 0;
/** No two are alike, so that each one that is kept costs memory. */
const nextText = () => `${serial++}`.padEnd(200, '.');

async function open(path, protocol) {
  const ws = Object.assign(new WebSocket(path, protocol), { binaryType: 'arraybuffer' });
  await new Promise((resolve, reject) => Object.assign(ws, { onopen: resolve, onerror: reject }));
  return ws;
}

/** Calls `cause` for each of `count` frames, and waits until the app has them all. */
function receive(ws, count, cause) {
  return new Promise((resolve, reject) => {
    let left = count;
    ws.onclose = ({ code, reason }) => reject(new Error(`Closed with ${code} ${reason}`));
    ws.onmessage = ({ data }) => --left || resolve(data);
    for (let i = 0; i < count; i++) cause(i);
  });
}

async function echo(ws, make) {
  await receive(ws, BURST / 2, () => ws.send(make()));
}

async function push(ws, router) {
  let text;
  // A row of its own for each, since writes to one row at once are told as one change.
  const change = (id) => router.collection(prices).update(id, { text: (text = nextText()) });
  const last = await receive(ws, BURST, change);
  if (!last.includes(text)) throw new Error(`The last frame is ${last}`);
}

/** Each returns a function that moves one burst. */
const CASES = {
  async text() {
    const ws = await open('/echo');
    return () => echo(ws, nextText);
  },
  async binary() {
    const ws = await open('/echo');
    return () => echo(ws, () => new TextEncoder().encode(nextText()));
  },
  async collection(router) {
    const ws = await open('/prices');
    return () => push(ws, router);
  },
  async subscription(router) {
    const ws = await open('/graphql', 'graphql-transport-ws');
    await receive(ws, 1, () => ws.send('{"type":"connection_init"}'));
    const payload = { query: 'subscription Prices { row }' };
    ws.send(JSON.stringify({ id: '1', type: 'subscribe', payload }));
    await receive(ws, 1, () => ws.send('{"type":"ping"}'));
    return () => push(ws, router);
  },
  async reconnect() {
    const visit = async () => {
      const ws = await open('/echo');
      await echo(ws, nextText);
      await new Promise((resolve) => Object.assign(ws, { onclose: resolve }).close());
    };
    // The log grows with the handshakes until it holds 1,000, so it is filled beforehand.
    for (let i = 0; i < 1000; i++) (await open('/echo')).close();
    return visit;
  },
};

async function showFrames() {
  const root = document.querySelector('mock-router-devtools').shadowRoot;
  const find = async (look) => {
    while (!look()) await new Promise((resolve) => setTimeout(resolve, 20));
    return look();
  };
  const tabs = () => [...root.querySelectorAll('[role=tab]')];
  (await find(() => root.querySelector('.launcher'))).click();
  (await find(() => tabs().find((tab) => tab.textContent.includes('Sockets')))).click();
  await find(() => root.querySelector('.composer'));
}

window.prepare = async ({ name, hasPanel }) => {
  const config = { routes, delay: 0, logResponse: false, unmatched: 'error' };
  const features = [withBrowserClients(), ...(hasPanel ? [withDevtools()] : [])];
  const providers = [provideHttpClient(), provideMockRouter(config, ...features)];
  const { injector } = await createApplication({ providers });
  const burst = await CASES[name](injector.get(MockRouter));
  if (hasPanel) await showFrames();
  return async (count) => {
    for (let moved = 0; moved < count; moved += BURST) await burst();
  };
};
