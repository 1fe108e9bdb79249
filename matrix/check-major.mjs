import { checkDevServer } from './checks/dev-server.mjs';
import { checkJest } from './checks/jest.mjs';
import { checkMocksBuild } from './checks/mocks-build.mjs';
import { checkNgAdd } from './checks/ng-add.mjs';
import { checkNgTest } from './checks/ng-test.mjs';
import { checkProductionBuild } from './checks/production-build.mjs';
import { checkTypes } from './checks/types.mjs';
import { checkVersions } from './checks/versions.mjs';
import { checkWebpack } from './checks/webpack.mjs';
import { checkWire } from './checks/wire.mjs';
import { addProbe } from './setup/add-probe.mjs';
import { App } from './setup/app.mjs';
import { createWorkspace } from './setup/create-workspace.mjs';
import { JEST_PACKAGES } from './setup/versions.mjs';

/** By the name that `--check` takes. Jest is last, since its install changes the workspace. */
export const CHECKS = {
  types: {
    title: 'the declaration files compile',
    run: checkTypes,
    applies: ({ name }) => name === 'standalone',
  },
  wire: {
    title: 'mocks look as from a server, under XHR and fetch',
    run: checkWire,
    applies: ({ name }) => name === 'standalone',
  },
  production: { title: 'the production build runs, and holds no mocks', run: checkProductionBuild },
  build: { title: 'the build with mocks answers', run: checkMocksBuild },
  serve: { title: 'ng serve answers', run: checkDevServer },
  webpack: {
    title: 'a webpack build answers',
    run: checkWebpack,
    // From 20 on, a new workspace does not install that builder.
    applies: ({ name, major }) => name === 'ngmodule' && major < 20,
  },
  test: { title: 'ng test passes', run: checkNgTest, applies: (app) => !app.isServerRendered },
  jest: {
    title: 'Jest passes with no polyfill',
    run: checkJest,
    applies: ({ name, major }) => name === 'standalone' && major in JEST_PACKAGES,
  },
};

/** The checks, on the apps of one Angular major. */
export async function checkMajor({ major, root, source, appNames, checkNames, browser, report }) {
  let shell;
  const create = async () => (shell = await createWorkspace(major, root));
  if (!(await report.check(`${major}: a new workspace installs`, create))) return;
  const check = (app, what, action) => report.check(`${major} ${app.name}: ${what}`, action);

  const apps = [];
  for (const app of appNames.map((name) => new App(name, major, shell))) {
    const isSetUp =
      (await check(app, 'ng add sets it up, once', () => checkNgAdd(app, source))) &&
      (await check(app, 'takes mocks of its own', () => addProbe(app)));
    if (isSetUp) apps.push(app);
  }
  await report.check(`${major}: has the versions that it stands for`, () =>
    checkVersions({ major, shell }),
  );

  for (const [name, { title, run, applies = () => true }] of Object.entries(CHECKS)) {
    if (!checkNames.includes(name)) continue;
    for (const app of apps.filter(applies)) await check(app, title, () => run(app, browser));
  }
}
