import { socket } from 'ngx-mock-router/clients';
import {
  connect,
  settle,
  setUpSockets,
  useFakeNetwork,
} from '../../../clients/src/testing/set-up-sockets';
import type { Queries } from '../contract/panel-port';
import { SITE } from '../testing/log-entry';
import { createBackend } from './create-backend';

useFakeNetwork();

function start() {
  const { router } = setUpSockets({ routes: [socket('echo', ({ messages }) => messages)] });
  const { port } = createBackend(router, { site: () => SITE, defer: (task) => setTimeout(task) });
  /** The latest answer, as it is after a wire of JSON. */
  const watch = <Name extends keyof Queries>(name: Name, ...args: Parameters<Queries[Name]>) => {
    let latest = '';
    port.watch(name, args, (answer) => (latest = JSON.stringify(answer)));
    return () => JSON.parse(latest).value;
  };
  return { port, watch };
}

it('keeps the last 500 frames, and the start of a large one', async () => {
  const { watch } = start();
  const [sockets, frames, last] = [watch('sockets'), watch('frames', 1), watch('frame', 1, 602)];
  const { say } = await connect('echo');
  await say(...Array.from({ length: 300 }, (_, n) => `${n}`));
  await say(new Uint8Array(1000));
  expect(sockets()).toMatchObject([{ state: 'open', route: 'WS echo', frameCount: 602 }]);
  expect(frames()).toHaveLength(500);
  expect([frames()[0].id, frames()[499]]).toMatchObject([103, { id: 602, size: 1000 }]);
  expect(last().text.match(/00/g)).toHaveLength(512);
  expect(last().note).toContain('This is the start of');
});

it('keeps every open connection, and the last 20 that have closed', async () => {
  const { port, watch } = start();
  const sockets = watch('sockets');
  await connect('echo');
  for (let id = 2; id <= 30; id++) {
    await connect('echo');
    await port.run('dropSocket', [id]);
  }
  await settle();
  expect(sockets()).toHaveLength(21);
  expect(sockets().slice(0, 2)).toMatchObject([{ id: 1 }, { id: 11, ending: 'closed 1006' }]);
  await expect(port.run('sendFrame', [30, 'late'])).rejects.toThrow('This socket has closed.');
});
