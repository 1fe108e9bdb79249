/** @jest-environment node */
import { contentsOf, editTargets, runNgAdd, stockApp, targetsOf } from './testing/stock-app';

const JOB = { source: 'mocks', out: 'src/mocks/mocks.generated.ts' };
const IMPORT = "import { routes as folderRoutes } from './mocks.generated';";

describe('ng add --folder', () => {
  it('starts a folder, has ng serve watch it, and has its module generated', async () => {
    const tree = await stockApp();
    const { warn, tasks } = runNgAdd(tree, { folder: './mocks/' });
    expect(warn).toBe('');
    expect(tree.exists('mocks/users/[id](default).GET.200.json')).toBe(true);
    expect(tree.readText('src/mocks/mock-routes.ts')).toContain(IMPORT);
    expect(targetsOf(tree).serve.builder).toBe('ngx-mock-router:dev-server');
    expect(targetsOf(tree).serve.options).toEqual({ mocks: [JOB] });
    expect(tasks).toEqual([expect.objectContaining({ name: 'generate-folder', options: JOB })]);
  });

  it('changes nothing the second time', async () => {
    const tree = await stockApp();
    runNgAdd(tree, { folder: 'mocks' });
    const once = contentsOf(tree);
    runNgAdd(tree, { folder: 'mocks' });
    expect(contentsOf(tree)).toEqual(once);
  });

  it('adds no file to a folder that has mocks', async () => {
    const tree = await stockApp();
    tree.create('mocks/orders.GET.200.json', '[]');
    runNgAdd(tree, { folder: 'mocks' });
    expect(tree.getDir('mocks').subdirs).toEqual([]);
  });

  it("wraps a dev server that is not the build's own", async () => {
    const tree = await stockApp();
    editTargets(tree, ({ serve }) => (serve.builder = 'other:dev-server'));
    runNgAdd(tree, { folder: 'mocks' });
    expect(targetsOf(tree).serve.options.devServer).toBe('other:dev-server');
  });

  const OWN = "import { x } from './x';";
  const withRoutes = async (text: string) => {
    const tree = await stockApp();
    runNgAdd(tree);
    tree.overwrite('src/mocks/mock-routes.ts', text);
    const { warn } = runNgAdd(tree, { folder: 'mocks' });
    return { warn, text: tree.readText('src/mocks/mock-routes.ts') };
  };

  it.each([
    ['[]', '[folderRoutes]'],
    ['[x]', '[x, folderRoutes]'],
    ['[\n  x, // why\n  ...x,\n]', '[\n  x, // why\n  ...x,\n  folderRoutes,\n]'],
  ])('lists the module last in the earlier routes %j', async (before, after) => {
    expect(await withRoutes(`${OWN}\nexport const mockRoutes = ${before};`)).toEqual({
      warn: '',
      text: `${OWN}\n${IMPORT}\nexport const mockRoutes = ${after};`,
    });
  });

  it.each([
    `${OWN}\nexport const mockRoutes = x();`,
    `${OWN}\nconst folderRoutes = x;\nexport const mockRoutes = [folderRoutes];`,
    `export const mockRoutes = [];\n${OWN}`,
    "export { mockRoutes } from './x';",
  ])('prints the import where it cannot edit %j', async (text) => {
    expect(await withRoutes(text)).toEqual({ warn: expect.stringContaining(IMPORT), text });
  });

  it('refuses a second folder', async () => {
    const tree = await stockApp();
    runNgAdd(tree, { folder: 'mocks' });
    expect(() => runNgAdd(tree, { folder: 'other' })).toThrow(
      'has the mock folder "mocks" already',
    );
  });

  it.each(['', '.', 'src', 'src/mocks/', '../mocks', '/mocks', 'C:\\mocks'])(
    'refuses the folder "%s"',
    async (folder) => {
      const tree = await stockApp();
      expect(() => runNgAdd(tree, { folder })).toThrow('cannot be the mock folder');
    },
  );
});
