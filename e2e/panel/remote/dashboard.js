// The built panel on a page with no Angular app. Its mocks are in another tab: see serve-port.js.
import { mountPanel } from '/panel.js';

const channel = new BroadcastChannel('port');
const listeners = new Map();
let lastId = 0;
channel.onmessage = ({ data }) => {
  const { id, answer } = JSON.parse(data);
  listeners.get(id)?.(answer);
};

function ask(kind, name, args, listener) {
  const id = ++lastId;
  listeners.set(id, listener);
  channel.postMessage(JSON.stringify({ kind, id, name, args }));
  return () => {
    listeners.delete(id);
    channel.postMessage(JSON.stringify({ kind: 'stop', id }));
  };
}

const port = {
  watch: (name, args, listener) => ask('watch', name, args, listener),
  run: (name, args) =>
    new Promise((resolve, reject) =>
      ask('run', name, args, ({ value, error }) =>
        error === undefined ? resolve(value) : reject(new Error(error)),
      ),
    ),
};
const root = document.body.attachShadow({ mode: 'open' });
const panel = await mountPanel({ root, port, fillsPage: true, close: () => panel.hide() });
await panel.show(true);
