// Takes the panel's place in the app, and hands its port to another tab: late, and as JSON text.
const LATENCY_MS = 30;

export function mountPanel({ port }) {
  const channel = new BroadcastChannel('port');
  const stops = new Map();
  channel.onmessage = ({ data }) => {
    const { kind, id, name, args } = JSON.parse(data);
    const send = (answer) => {
      const text = JSON.stringify({ id, answer });
      setTimeout(() => channel.postMessage(text), LATENCY_MS);
    };
    if (kind === 'watch') stops.set(id, port.watch(name, args, send));
    else if (kind === 'stop') stops.get(id)();
    else
      port.run(name, args).then(
        (value) => send({ value }),
        ({ message }) => send({ error: message }),
      );
  };
  return { show() {}, hide() {}, destroy() {} };
}
