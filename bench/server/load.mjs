import { connect } from 'node:net';

/**
 * Sends a GET on each connection as soon as the last is answered, for `ms` or until `count` are.
 * It reads no more of HTTP than it must, so that it costs less than any server. Gives requests a second.
 */
export async function load({ port, path, connections, ms = Infinity, count = Infinity }) {
  const request = Buffer.from(
    `GET ${path} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nAccept: */*\r\n\r\n`,
  );
  const start = performance.now();
  let [sent, answered] = [0, 0];

  const client = (resolve, reject) => {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
    let text = '';
    const next = () => {
      text = '';
      if (sent++ < count && performance.now() - start < ms) socket.write(request);
      else resolve(socket.destroy());
    };
    socket.on('connect', next).on('error', reject);
    socket.on('end', () => reject(new Error(`Port ${port} closed a connection.`)));
    socket.on('data', (chunk) => {
      if (!isWhole((text += chunk))) return;
      if (!text.startsWith('HTTP/1.1 200') || !text.includes('Lovelace')) reject(new Error(text));
      answered++;
      next();
    });
  };
  await Promise.all(Array.from({ length: connections }, () => new Promise(client)));
  return answered / ((performance.now() - start) / 1000);
}

function isWhole(text) {
  const end = text.indexOf('\r\n\r\n');
  const length = /content-length: (\d+)/i.exec(text)?.[1];
  return end > 0 && (length ? text.length >= end + 4 + Number(length) : text.endsWith('0\r\n\r\n'));
}
