import { readFiles } from '../setup/read-files.mjs';

/** How many tests a run must pass. A count of files would let a skipped test through. */
export function countSpecs(app) {
  const specs = [...readFiles(app.path('src'))].filter(([path]) => path.endsWith('.spec.ts'));
  return specs.flatMap(([, text]) => text.match(/^ *it\(/gm)).length;
}
