// Requests a second of `mock-router serve` beside other servers, and its memory under load.
// Needs `npm run build`, and `npm ci` in bench/server and bench/prism. A missing peer is left out.
import { heapUnderLoad } from './server/memory.mjs';
import { load } from './server/load.mjs';
import { contenders, PATH } from './server/contenders.mjs';

const CONNECTIONS = 50;
const ROUNDS = Number(process.env.ROUNDS ?? 7);
const [WARM_UP_MS, ROUND_MS] = [3000, 1000];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const { servers, stopAll, startOurs } = await contenders();
try {
  const run = ({ port }, ms) => load({ port, path: PATH, connections: CONNECTIONS, ms });
  for (const server of servers) await run(server, WARM_UP_MS);
  // They take turns, and each ratio is of one round, so a slow second hits all alike.
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const rates = [];
    for (const server of servers) rates.push(await run(server, ROUND_MS));
    rounds.push(rates);
  }
  console.log(`GET ${PATH} on ${CONNECTIONS} connections, the median of ${ROUNDS} rounds`);
  console.table(
    Object.fromEntries(
      servers.map(({ name }, i) => [
        name,
        {
          'requests/s': Math.round(median(rounds.map((rates) => rates[i]))),
          'of node:http': +median(rounds.map((rates) => rates[i] / rates[0])).toFixed(2),
        },
      ]),
    ),
  );
  console.log('MB after a full collection, on 200 connections');
  console.table(await heapUnderLoad(startOurs, PATH));
} finally {
  stopAll();
}
