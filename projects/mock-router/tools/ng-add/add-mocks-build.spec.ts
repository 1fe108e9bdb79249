/** @jest-environment node */
import { editTargets, runNgAdd, stockApp, targetsOf } from './testing/stock-app';

const SWAP = {
  replace: 'src/mocks/mock-providers.ts',
  with: 'src/mocks/mock-providers.enabled.ts',
};
const environment = (name: string) => ({ replace: 'src/env.ts', with: `src/env.${name}.ts` });

async function run(edit: Parameters<typeof editTargets>[1]) {
  const tree = await stockApp();
  editTargets(tree, edit);
  const { warn, info } = runNgAdd(tree);
  const targets = targetsOf(tree);
  return { warn, info, targets, configurations: targets.build.configurations };
}

describe('ng add, in angular.json', () => {
  it('swaps the mocks in for development and for "mocks", never for production', async () => {
    const { configurations } = await run(() => undefined);
    expect(configurations.development.fileReplacements).toEqual([SWAP]);
    expect(configurations.mocks).toEqual({
      outputPath: 'dist/shop-mocks',
      fileReplacements: [SWAP],
      budgets: [],
    });
    expect(configurations.production.fileReplacements).toBeUndefined();
    expect(configurations.production.budgets).not.toHaveLength(0);
  });

  it('keeps the replacements that each configuration had or inherited', async () => {
    const { configurations } = await run(({ build }) => {
      build.options.fileReplacements = [environment('all')];
      build.configurations.production.fileReplacements = [environment('prod')];
    });
    expect(configurations.development.fileReplacements).toEqual([environment('all'), SWAP]);
    expect(configurations.mocks.fileReplacements).toEqual([environment('prod'), SWAP]);
  });

  it.each([
    ['www/', 'www-mocks'],
    ['../backend/wwwroot', 'dist/shop-mocks'],
    [
      { base: 'out', browser: '' },
      { base: 'out-mocks', browser: '' },
    ],
  ])('builds the mocks beside the output path %j', async (outputPath, expected) => {
    const { configurations } = await run(({ build }) => (build.options.outputPath = outputPath));
    expect(configurations.mocks.outputPath).toEqual(expected);
  });

  it('edits the configuration that ng serve uses', async () => {
    const { configurations } = await run(({ build, serve }) => {
      build.configurations.local = {};
      serve.configurations.development.buildTarget = 'shop:build:development,local';
    });
    expect(configurations.local.fileReplacements).toEqual([SWAP]);
    expect(configurations.development.fileReplacements).toBeUndefined();
  });

  it.each<[string, Parameters<typeof run>[0]]>([
    ['has no serve target', (targets) => delete targets.serve],
    ['serves another app', ({ serve }) => (serve.configurations.development.buildTarget = 'a:b')],
  ])('prints the lines to add for an app that %s', async (_, edit) => {
    const { warn, info, configurations } = await run(edit);
    expect(warn).toContain('"with": "src/mocks/mock-providers.enabled.ts"');
    expect(info).not.toContain('ng serve');
    expect(configurations.development.fileReplacements).toBeUndefined();
    expect(configurations.production.fileReplacements).toBeUndefined();
  });

  it('leaves a "mocks" configuration of the user\'s alone', async () => {
    const { warn, info, configurations } = await run(
      ({ build }) => (build.configurations.mocks = {}),
    );
    expect(info).not.toContain('production,mocks');
    expect(configurations.mocks).toEqual({});
    expect(warn).toContain('your "mocks" build configuration');
  });

  it("also edits webpack's separate server build", async () => {
    const { targets } = await run((all) => (all.server = { configurations: { development: {} } }));
    expect(targets.server.configurations.development.fileReplacements).toEqual([SWAP]);
  });

  it('keeps comments, tabs and CRLF', async () => {
    const tree = await stockApp();
    const text = JSON.stringify(tree.readJson('angular.json'), null, '\t');
    tree.overwrite('angular.json', `// ours\n${text}`.replaceAll('\n', '\r\n'));
    runNgAdd(tree);
    expect(tree.readText('angular.json')).toMatch(/^\/\/ ours\r\n/);
    expect(tree.readText('angular.json')).not.toMatch(/[^\r]\n|\n\t* /);
    expect(targetsOf(tree).build.configurations.mocks.fileReplacements).toEqual([SWAP]);
  });
});
