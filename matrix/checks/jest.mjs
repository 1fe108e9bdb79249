import assert from 'node:assert/strict';
import { JEST_PACKAGES } from '../setup/versions.mjs';
import { countSpecs } from './count-specs.mjs';

/** Moves the app to Jest with the preset's minimal set-up, and runs its stock specs and ours. */
export async function checkJest(app) {
  await app.shell.run('npm', 'install', '--save-dev', '--no-audit', ...JEST_PACKAGES[app.major]);
  app.copyFixture('jest', '.');
  if (app.major < 21) {
    app.replace('setup-jest.ts', /zoneless/, 'zone');
    app.replace('setup-jest.ts', /Zoneless/g, 'Zone');
  }
  const count = countSpecs(app);
  const expectRun = async (result, ...args) => {
    const output = await app.shell.run('npx', '--no', '--', 'jest', ...args);
    assert.match(output, RegExp(`Tests: +${result}, ${count} total`));
    assert.doesNotMatch(output, /console\.(warn|error)/);
  };
  if (app.major > 17) return expectRun(`${count} passed`);

  // Version 14 of the preset runs no package's import(), so these two need the docs' transform.
  const [panel, openapi] = ['opens the panel', 'from an OpenAPI document'];
  await expectRun(
    `2 skipped, ${count - 2} passed`,
    `--testNamePattern=^(?!.*(${panel}|${openapi}))`,
  );
  await assert.rejects(
    app.shell.run('npx', '--no', '--', 'jest', `--testNamePattern=${openapi}`),
    /add the transform in docs\/testing\.md/,
  );
  await expectRun(`${count} passed`, '--config=jest.lowered.config.js');
}
