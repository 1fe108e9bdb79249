import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { countSpecs } from './count-specs.mjs';

/** Runs the app's stock specs and ours: in Karma up to Angular 20, and in Vitest from 21 on. */
export async function checkNgTest(app) {
  const args = ['test', app.name, '--watch=false'];
  const count = countSpecs(app);
  if (app.major >= 21) {
    assert.match(await app.ng(...args), RegExp(`Tests +${count} passed \\(${count}\\)`));
  } else {
    app.copyFixture('karma.conf.js', relative(app.root, `${app.shell.cwd}/karma.conf.js`));
    const output = await app.ng(...args, '--karma-config=karma.conf.js');
    assert.match(output, RegExp(`Executed ${count} of ${count} SUCCESS`));
  }
}
