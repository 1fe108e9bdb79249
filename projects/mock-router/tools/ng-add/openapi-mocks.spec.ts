/** @jest-environment node */
import { relative } from 'node:path';
import { scratch } from '../generate/testing/scratch';
import { contentsOf, runNgAdd, stockApp, targetsOf } from './testing/stock-app';

const openapi = relative('', require.resolve('../openapi/module/fixtures/library.yaml'));
const JOB = {
  source: openapi.replaceAll('\\', '/'),
  out: 'src/mocks/api.generated.ts',
  prefix: 'api',
};
const ENABLED = 'src/mocks/mock-providers.enabled.ts';

async function appWithJob(job: object) {
  const tree = await stockApp();
  runNgAdd(tree, { openapi });
  const workspace = JSON.parse(tree.readText('angular.json'), (key, value) =>
    key === 'mocks' && Array.isArray(value) ? [job] : value,
  );
  tree.overwrite('angular.json', JSON.stringify(workspace, null, 2));
  return tree;
}

describe('ng add --openapi', () => {
  it('has the module generated and watched, and keeps its rows through a reload', async () => {
    const tree = await stockApp();
    const { warn, info, tasks } = runNgAdd(tree, { openapi });
    expect(warn).toBe('');
    expect(info).toContain('The prefix is "api", from the OpenAPI document.');
    expect(tree.readText('src/mocks/mock-routes.ts')).toContain(
      "{ routes as apiRoutes } from './api.generated'",
    );
    expect(tree.readText(ENABLED)).toContain('withPersistence()');
    expect(targetsOf(tree).serve.options).toEqual({ mocks: [JOB] });
    expect(tasks).toEqual([expect.objectContaining({ options: JOB })]);
    const once = contentsOf(tree);
    runNgAdd(tree, { openapi });
    expect(contentsOf(tree)).toEqual(once);
  });

  it('leaves no step in an app that was set up earlier', async () => {
    const [tree, atOnce] = [await stockApp(), await stockApp()];
    runNgAdd(tree);
    const { warn, info } = runNgAdd(tree, { openapi });
    runNgAdd(atOnce, { openapi });
    expect(warn).toBe('');
    expect(info).not.toContain('The prefix stays');
    expect(tree.readText('src/mocks/mock-routes.ts')).toContain('  },\n  apiRoutes,\n];');
    expect(tree.readText(ENABLED)).toBe(atOnce.readText(ENABLED));
    expect(targetsOf(tree).serve.options).toEqual({ mocks: [JOB] });
  });

  it('names the prefix of the document where an earlier one stays', async () => {
    const tree = await stockApp();
    runNgAdd(tree, { prefix: 'rest' });
    expect(runNgAdd(tree, { openapi }).info).toContain(
      'answers at /rest/…. If the app calls /api/…, run this again with --prefix "api".',
    );
  });

  it.each([{ openapi }, {}])('has the module follow a new prefix, given %j', async (again) => {
    const tree = await stockApp();
    runNgAdd(tree, { openapi });
    const { tasks } = runNgAdd(tree, { ...again, prefix: '/' });
    const job = { source: JOB.source, out: JOB.out };
    expect(targetsOf(tree).serve.options.mocks).toEqual([job]);
    expect(tasks).toEqual([expect.objectContaining({ options: job })]);
  });

  it.each([{ openapi }, { prefix: 'rest' }])(
    'generates with the options that were set by hand, given %j',
    async (again) => {
      const job = { ...JOB, rows: 3, seed: 7 };
      const tree = await appWithJob(job);
      expect(runNgAdd(tree, again).tasks).toEqual([expect.objectContaining({ options: job })]);
      expect(targetsOf(tree).serve.options.mocks).toEqual([job]);
    },
  );

  it('finds the prefix in paths outside the folder of the document, where the job allows them', async () => {
    const { source } = scratch({
      'api/openapi.yaml': "openapi: 3.0.0\npaths:\n  /rest/notes: { $ref: '../notes.yaml' }\n",
      'notes.yaml': 'get: { responses: { 200: { description: Notes } } }\n',
    });
    const document = `${relative('', source).replaceAll('\\', '/')}/api/openapi.yaml`;
    const job = { source: document, out: JOB.out, allowOutsideRefs: true };
    const tree = await appWithJob(job);
    runNgAdd(tree, { prefix: 'rest' });
    expect(targetsOf(tree).serve.options.mocks).toEqual([{ ...job, prefix: 'rest' }]);
  });

  it.each(['docs', 'package.json', 'missing.yaml'])(
    'changes the prefix alone where the module is made of %s',
    async (source) => {
      const job = { source, out: JOB.out };
      const tree = await appWithJob(job);
      expect(runNgAdd(tree, { prefix: 'rest' }).tasks).toEqual([]);
      expect(tree.readText(ENABLED)).toContain("prefix: 'rest'");
      expect(targetsOf(tree).serve.options.mocks).toEqual([job]);
    },
  );

  it("takes the server's host where the app calls it", async () => {
    const tree = await stockApp();
    tree.create(
      'src/app/api.ts',
      'export const url = (path: string) => `https://library.example/api${path}`;',
    );
    runNgAdd(tree, { openapi });
    expect(tree.readText(ENABLED)).toContain("prefix: 'https://library.example/api'");
  });

  it.each([
    ['gateway/library/api', 'api'],
    ['backend', 'api'],
    ['', undefined],
  ])('lets the prefix "%s" stand for the base path %s', async (prefix, covered) => {
    const tree = await stockApp();
    runNgAdd(tree, { openapi, prefix });
    expect(targetsOf(tree).serve.options.mocks[0].prefix).toBe(covered);
  });

  it.each([
    ['https://library.example/openapi.json', 'fetches nothing'],
    ['package.json', 'is no OpenAPI document'],
    ['missing.yaml', 'There is no such file'],
  ])('refuses %s, and changes nothing', async (file, message) => {
    const tree = await stockApp();
    const before = contentsOf(tree);
    expect(() => runNgAdd(tree, { openapi: file })).toThrow(message);
    expect(contentsOf(tree)).toEqual(before);
  });
});
