/** @jest-environment node */
import type { Tree } from '@angular-devkit/schematics';
import { contentsOf, editTargets, runNgAdd, stockApp, targetsOf } from './testing/stock-app';

type Edit = Parameters<typeof editTargets>[1];

const SWAP = {
  replace: 'src/mocks/mock-providers.ts',
  with: 'src/mocks/mock-providers.enabled.ts',
};
const environment = (name: string) => ({ replace: 'src/env.ts', with: `src/env.${name}.ts` });

/** The options that a command ends up with, by the rules of the Angular CLI or of Nx. */
function optionsOf(tree: Tree, command: string) {
  const [, tool, name, list] = /^(\w+) (\w+)(?: shop)?(?: -c (\S+))?$/.exec(command)!;
  const resolve = (name: string, list?: string) => {
    const { options, configurations, defaultConfiguration } = targetsOf(tree)[name];
    const chosen: string = list || defaultConfiguration || '';
    const names = (tool === 'nx' ? [chosen] : chosen.split(',')).filter(Boolean);
    expect(Object.keys(configurations ?? {})).toEqual(expect.arrayContaining(names));
    return Object.assign({ fileReplacements: [] }, options, ...names.map((n) => configurations[n]));
  };
  if (name === 'build') return resolve(name, list);
  const { buildTarget, browserTarget, ...server } = resolve(name, list);
  const [, target, configurations] = (buildTarget ?? browserTarget).split(':');
  return { ...server, ...resolve(target || 'build', configurations) };
}

const withMocks = (options: { fileReplacements: object[] }) => ({
  ...options,
  fileReplacements: [...options.fileReplacements, SWAP],
});

const commandsIn = (info: string) => [...info.matchAll(/^ {2}(\S.*?) {2}/gm)].map(([, it]) => it);

const noDevelopment: Edit = ({ build, serve }) => {
  delete build.configurations.development;
  delete serve.configurations.development;
  delete serve.defaultConfiguration;
  serve.options = { buildTarget: 'shop:build' };
};

const WORKSPACES: [string, Edit][] = [
  ['is new', () => undefined],
  [
    'has environments and a proxy',
    ({ build, serve }) => {
      build.configurations.development.fileReplacements = [environment('dev')];
      build.configurations.production.fileReplacements = [environment('prod')];
      serve.configurations.development.proxyConfig = 'proxy.json';
    },
  ],
  ['has no development, and serves production', noDevelopment],
  [
    'has no development, and serves the plain options',
    (targets) => {
      noDevelopment(targets);
      targets.build.defaultConfiguration = '';
      targets.build.options.fileReplacements = [environment('all')];
    },
  ],
  ['serves production by default', ({ serve }) => (serve.defaultConfiguration = 'production')],
  ['builds development by default', ({ build }) => (build.defaultConfiguration = 'development')],
  [
    'serves what it deploys to staging',
    ({ build, serve }) => {
      build.configurations.staging = { fileReplacements: [environment('staging')] };
      serve.configurations.development.buildTarget = 'shop:build:staging';
    },
  ],
  [
    'has a browserTarget',
    ({ serve }) => (serve.configurations.development = { browserTarget: 'shop:build:development' }),
  ],
  [
    'has a short buildTarget',
    ({ serve }) => (serve.configurations.development.buildTarget = '::development'),
  ],
  [
    'serves another target',
    (targets) => {
      targets.esbuild = targets.build;
      targets.serve.configurations.development.buildTarget = 'shop:esbuild:development';
    },
  ],
];

describe.each([
  ['ng', '', 'production,mocks'],
  ['nx', ' shop', 'mocks'],
])('the commands of %s', (tool, project, demo) => {
  const [serve, build] = [`${tool} serve${project}`, `${tool} build${project}`];

  it.each(WORKSPACES)('do as printed in a workspace that %s', async (_, edit) => {
    const tree = await stockApp();
    if (tool === 'nx') tree.create('nx.json', '{}');
    editTargets(tree, edit);
    const kept = [build, `${build} -c production`, `${serve} -c production`];
    if (targetsOf(tree).build.configurations.staging) kept.push(`${build} -c staging`);
    const before = kept.map((command) => optionsOf(tree, command));
    const served = optionsOf(tree, serve);

    const { info, warn } = runNgAdd(tree);
    const expected = {
      [serve]: withMocks(served),
      [`${serve} -c mocks`]: withMocks(served),
      [`${serve} -c no-mocks`]: served,
      [build]: before[0],
      [`${build} -c ${demo}`]: {
        ...withMocks(before[1]),
        outputPath: 'dist/shop-mocks',
        ...(before[1].budgets && { budgets: [] }),
      },
    };
    expect(warn).toBe('');
    expect(Object.fromEntries(commandsIn(info).map((it) => [it, optionsOf(tree, it)]))).toEqual(
      expected,
    );
    expect(kept.map((command) => optionsOf(tree, command))).toEqual(before);

    const once = contentsOf(tree);
    expect(commandsIn(runNgAdd(tree).info)).toEqual(Object.keys(expected));
    expect(contentsOf(tree)).toEqual(once);
  });
});

describe('ng add, in the serve target', () => {
  it('completes a set-up that has mocks only in development', async () => {
    const tree = await stockApp();
    editTargets(tree, ({ build }) => (build.configurations.development.fileReplacements = [SWAP]));
    runNgAdd(tree);
    expect(optionsOf(tree, 'ng serve -c mocks').fileReplacements).toEqual([SWAP]);
    expect(optionsOf(tree, 'ng serve -c no-mocks').fileReplacements).toEqual([]);
  });

  it('keeps no-mocks as the default once the user has chosen it', async () => {
    const tree = await stockApp();
    runNgAdd(tree);
    editTargets(tree, ({ serve }) => (serve.defaultConfiguration = 'no-mocks'));
    const chosen = contentsOf(tree);
    expect(runNgAdd(tree).info).toMatch(/ng serve +runs the app without mocks/);
    expect(contentsOf(tree)).toEqual(chosen);
  });

  it.each<Edit>([() => undefined, noDevelopment])(
    'leaves a "mocks" of the user\'s alone, and does not list it',
    async (edit) => {
      const tree = await stockApp();
      const mine = { buildTarget: 'shop:build:production', proxyConfig: 'json-server.json' };
      editTargets(tree, (targets) => (edit(targets), (targets.serve.configurations.mocks = mine)));
      expect(commandsIn(runNgAdd(tree).info)).not.toContain('ng serve -c mocks');
      expect(targetsOf(tree).serve.configurations.mocks).toEqual(mine);
      expect(optionsOf(tree, 'ng serve').fileReplacements).toEqual([SWAP]);
    },
  );

  it('says so when the plain build has the mocks', async () => {
    const tree = await stockApp();
    editTargets(tree, ({ build }) => (build.options.fileReplacements = [SWAP]));
    expect(runNgAdd(tree).info).toMatch(/ng build +HOLDS THE MOCKS/);
  });

  it('writes no option to a target that only wraps another', async () => {
    const tree = await stockApp();
    editTargets(tree, (targets) => {
      targets.build = { builder: 'federation:build', options: { target: 'shop:esbuild' } };
      targets.serve = targets.build;
    });
    const before = targetsOf(tree);
    expect(runNgAdd(tree).warn).toContain('"fileReplacements"');
    expect(targetsOf(tree)).toEqual(before);
  });

  it("tells an Nx workspace's Angular app from its backend and its tests", async () => {
    const tree = await stockApp();
    const workspace = JSON.parse(tree.readText('angular.json'));
    workspace.projects['shop-e2e'] = { root: 'e2e', projectType: 'application' };
    workspace.projects.api = { root: 'api', projectType: 'application', architect: { build: {} } };
    tree.overwrite('angular.json', JSON.stringify(workspace));
    tree.create('nx.json', '{}');
    expect(() => runNgAdd(tree, { project: 'api' })).toThrow('with one of: shop.');
    expect(runNgAdd(tree).info).toContain('nx serve shop');
  });
});
