import { once } from 'node:events';
import { load } from './load.mjs';

const STEP = 50_000;
const STEPS = 5;
const REPORTER = `data:text/javascript,process.on('message', () => { gc(); process.send(process.memoryUsage()); })`;

/** By the requests so far. The first step fills the log, and 200,000 follow it. */
export async function heapUnderLoad(startOurs, path) {
  const { port, child } = await startOurs(['--expose-gc', '--import', REPORTER]);
  const sizes = {};
  for (let step = 1; step <= STEPS; step++) {
    await load({ port, path, connections: 200, count: STEP });
    child.send('measure');
    const [{ heapUsed, rss }] = await once(child, 'message');
    sizes[step * STEP] = { heap: +(heapUsed / 1e6).toFixed(1), resident: Math.round(rss / 1e6) };
  }
  return sizes;
}
