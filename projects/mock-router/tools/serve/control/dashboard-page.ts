import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CONTROL_PATH } from '../contract/control-path';
import type { Sender } from '../http/sender';

const POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'";

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>mock-router</title>
<link rel="icon" href="data:,">
<body>
<p role="alert" hidden>The server does not answer. This page goes on when it is back.</p>
<main></main>
<script type="module" src="${CONTROL_PATH}/dashboard.js"></script>
</html>
`;

/** Joins the panel to the socket of `DashboardPort`. */
const SCRIPT = `import { mountPanel } from './panel.js';

const socket = new WebSocket(location.origin.replace('http', 'ws') + '${CONTROL_PATH}/port');
const listeners = new Map();
let lastId = 0;

socket.onmessage = ({ data }) => {
  const { id, answer } = JSON.parse(data);
  listeners.get(id)?.(answer);
};

socket.onclose = () => {
  document.querySelector('p').hidden = false;
  document.querySelector('main').hidden = true;
  setInterval(() => fetch(location.href).then(() => location.reload(), () => undefined), 1000);
};

function ask(kind, name, args, listener) {
  const id = ++lastId;
  listeners.set(id, listener);
  socket.send(JSON.stringify({ kind, id, name, args }));
  return () => {
    listeners.delete(id);
    socket.send(JSON.stringify({ kind: 'stop', id }));
  };
}

const port = {
  watch: (name, args, listener) => ask('watch', name, args, listener),
  run: (name, args) =>
    new Promise((resolve, reject) => {
      const stop = ask('run', name, args, ({ value, error }) => {
        stop();
        if (error === undefined) resolve(value);
        else reject(new Error(error));
      });
    }),
};

socket.onopen = async () => {
  const root = document.querySelector('main').attachShadow({ mode: 'open' });
  const panel = await mountPanel({ root, port, close: () => undefined, fillsPage: true });
  await panel.show(true);
};
`;

/** Sends a file of the dashboard, and says whether there is one of that name. */
export function sendDashboard(name: string, sender: Sender): boolean {
  const headers = { 'content-security-policy': POLICY, 'cache-control': 'no-cache' };
  const script = 'text/javascript; charset=utf-8';
  if (name === '') sender.text(200, 'text/html; charset=utf-8', PAGE, headers);
  else if (name === 'dashboard.js') sender.text(200, script, SCRIPT, headers);
  else if (name === 'panel.js') sender.text(200, script, readPanel(), headers);
  return sender.response.headersSent;
}

function readPanel(): string {
  const core = createRequire(__filename).resolve('ngx-mock-router');
  return readFileSync(join(dirname(core), 'ngx-mock-router-panel.mjs'), 'utf8');
}
