import { expect } from './page.mjs';

/** Calls the mocks as an SDK does, without HttpClient. */
export async function checkOtherCallers(page) {
  expect(await page.evaluate(callThem)).toEqual({
    fetched: 'Hello, world!',
    graphql: { data: { viewer: { name: 'Ada' } } },
    event: 'first',
    frame: 'lobby: hi',
  });
}

/** Runs in the page. */
async function callThem() {
  const next = (target, type) =>
    new Promise((resolve, reject) => {
      target.addEventListener(type, resolve);
      target.addEventListener('error', () => reject(new Error(`${target.url} failed`)));
    });

  const { message: fetched } = await (await fetch('/api/hello/world')).json();
  const answer = await fetch('/api/graphql', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ query: 'query Viewer { viewer { name } }' }),
  });

  const events = new EventSource('/api/events');
  const { data: event } = await next(events, 'message');
  events.close();

  const socket = new WebSocket(`ws://${location.host}/api/rooms/lobby`);
  await next(socket, 'open');
  socket.send('hi');
  const { data: frame } = await next(socket, 'message');
  socket.close();

  return { fetched, graphql: await answer.json(), event, frame };
}
