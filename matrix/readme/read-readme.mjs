import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

/** The commands and the sample of the README's way into an app. */
export function readReadme(path) {
  const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const blocks = [...text.matchAll(/^```\w+\n(.*?)\n```/gms)].map(([, code]) => code);
  const blockWith = (words) => {
    const block = blocks.find((code) => code.includes(words));
    assert(block, `No code block of the README has "${words}".`);
    return block;
  };

  const [pack, cd, ...ng] = blockWith('ng add ').split('\n');
  const folder = /^cd (\.\.\/[\w-]+)$/.exec(cd)?.[1];
  assert(folder, `The README's second line is "${cd}", and not a cd to a folder beside the clone.`);
  const nx = blockWith('nx g ').split('\n');
  const openapi = blockWith('--openapi ');
  return { pack, folder, ng, nx, openapi, routes: blockWith('// mock-routes.ts') };
}
