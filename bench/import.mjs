// Times `mock-router import` on a HAR file of 5 MB and on one of 50 MB, in which a cookie changes
// with each request. Run `npm run build` first.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

const LIMIT = 12;
const ROUNDS = 3;
const SIZES = [1, 1000, 10_000];

function entry(i) {
  const cookie = (n) => `session=s1.${createHash('sha256').update(String(n)).digest('hex')}`;
  const rows = Array.from({ length: 42 }, (_, id) => ({
    id,
    name: `Customer ${i}`,
    note: 'Ring twice, and leave it at the "back" door',
  }));
  const text = JSON.stringify({ rows, next: `/api/orders?after=a%3A${i}` });
  return {
    _resourceType: 'xhr',
    request: {
      method: 'GET',
      url: `http://localhost:4200/api/area-${i % 50}/orders/${i}?page=${i % 7}`,
      headers: [{ name: 'Cookie', value: cookie(i) }],
    },
    response: {
      status: 200,
      headers: [{ name: 'Set-Cookie', value: `${cookie(i + 1)}; HttpOnly` }],
      content: { mimeType: 'application/json', size: text.length, text },
    },
  };
}

function time(har, out) {
  rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  execFileSync(process.execPath, ['dist/tools/cli/index.cjs', 'import', har, '--out', out]);
  return performance.now() - start;
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, best of ${ROUNDS}`);
const root = mkdtempSync(join(tmpdir(), 'mock-router-bench-'));
try {
  const files = SIZES.map((length) => {
    const file = join(root, `${length}.har`);
    const entries = Array.from({ length }, (_, i) => entry(i));
    writeFileSync(file, JSON.stringify({ log: { version: '1.2', entries } }));
    return file;
  });
  // The sizes take turns, so that a busy moment does not fall on one of them alone.
  const rounds = Array.from({ length: ROUNDS }, () =>
    files.map((it) => time(it, join(root, 'out'))),
  );
  const [empty, small, large] = SIZES.map((_, i) => Math.min(...rounds.map((round) => round[i])));
  const [, few, many] = files.map((file) => (statSync(file).size / 1e6).toFixed(0));
  const ratio = large / small;
  const net = (large - empty) / (small - empty);
  console.log(
    `a new cookie each request: ${few} MB ${small.toFixed(0)} ms, ${many} MB ${large.toFixed(0)} ms, ` +
      `ratio ${ratio.toFixed(1)} (limit ${LIMIT}), ${net.toFixed(1)} without ${empty.toFixed(0)} ms of start-up`,
  );
  if (ratio > LIMIT) process.exitCode = 1;
} finally {
  rmSync(root, { recursive: true });
}
