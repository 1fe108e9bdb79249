/** @jest-environment node */
import type { Tree } from '@angular-devkit/schematics';
import { contentsOf, editTargets, runNgAdd, stockApp, targetsOf } from './testing/stock-app';

const ENABLED = 'src/mocks/mock-providers.enabled.ts';
const EARLY = 'ngx-mock-router/early';

function polyfillsOf(tree: Tree) {
  const { options, configurations } = targetsOf(tree).build;
  const all = Object.entries<{ polyfills?: unknown }>({ options, ...configurations });
  return Object.fromEntries(all.map(([name, { polyfills }]) => [name, polyfills]));
}

describe('ng add --clients', () => {
  it('adds the feature, and the polyfill to just the builds with mocks, once', async () => {
    const tree = await stockApp({ zoneless: false });
    runNgAdd(tree);
    expect(JSON.stringify(contentsOf(tree))).not.toMatch(/withBrowserClients|router\/early/);
    expect(runNgAdd(tree, { clients: true }).warn).toBe('');
    expect(tree.readText(ENABLED)).toMatch(
      /import { withBrowserClients } from 'ngx-mock-router\/clients';.*withDevtools\(\), withBrowserClients\(\)\)/s,
    );
    expect(polyfillsOf(tree)).toEqual({
      options: ['zone.js'],
      development: ['zone.js', EARLY],
      mocks: ['zone.js', EARLY],
      'no-mocks': ['zone.js'],
    });
    const once = contentsOf(tree);
    runNgAdd(tree, { clients: true });
    expect(contentsOf(tree)).toEqual(once);
  });

  it('leaves a served configuration alone that may be deployed', async () => {
    const tree = await stockApp();
    editTargets(tree, ({ serve, build }) => {
      serve.defaultConfiguration = 'production';
      build.configurations.production.polyfills = 'src/polyfills.ts';
    });
    runNgAdd(tree, { clients: true });
    expect(polyfillsOf(tree)).toEqual({
      production: 'src/polyfills.ts',
      'serve-mocks': ['src/polyfills.ts', EARLY],
      mocks: ['src/polyfills.ts', EARLY],
    });
  });

  it.each([
    ["export const a = fetch('/a');", 'src/app/api.ts uses fetch'],
    ["export const a = new window.EventSource('/a');", 'uses EventSource'],
    ["import createClient from 'openapi-fetch';", 'uses openapi-fetch'],
    ["// fetch('/a')\nexport const a = store.fetch(), b = 'axios';", undefined],
  ])('decides by the app, where no option does: %s', async (code, reason) => {
    const tree = await stockApp();
    tree.create('src/app/api.ts', code);
    expect(runNgAdd(tree).info).toContain(reason ?? 'Your mocks are in');
    expect(tree.readText(ENABLED).includes('withBrowserClients()')).toBe(!!reason);
    expect(polyfillsOf(tree)['development']).toEqual(reason && [EARLY]);
  });

  it('takes no for an answer, and later follows a feature that was added by hand', async () => {
    const tree = await stockApp();
    tree.create('src/app/api.ts', "fetch('/a');");
    runNgAdd(tree, { clients: false });
    runNgAdd(tree);
    expect(tree.readText(ENABLED)).not.toContain('withBrowserClients');
    tree.overwrite(
      ENABLED,
      tree.readText(ENABLED).replace('withDevtools()', 'withBrowserClients()'),
    );
    runNgAdd(tree);
    expect(polyfillsOf(tree)).toEqual({ development: [EARLY], mocks: [EARLY], 'no-mocks': [] });
  });

  it('leaves the feature to the user where it finds no call to add it to', async () => {
    const tree = await stockApp();
    runNgAdd(tree);
    tree.overwrite(ENABLED, "export { mockProviders } from './elsewhere';");
    expect(runNgAdd(tree, { clients: true }).warn).toContain('the feature withBrowserClients()');
  });
});
