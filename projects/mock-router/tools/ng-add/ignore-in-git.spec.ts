/** @jest-environment node */
import { editTargets, runNgAdd, stockApp } from './testing/stock-app';

const added = (folder: string) => `# The build with mocks\n/${folder}\n`;

describe("ng add, for the mocks build's folder", () => {
  it.each([
    ['dist/shop', '/dist\n', ''],
    ['./dist/shop/', 'dist/*\n', ''],
    ['dist', 'dist*\n', ''],
    ['dist', '/dist\n', `\n${added('dist-mocks')}`],
    ['www', 'www', `\n\n${added('www-mocks')}`],
    ['dist', '/dist\r\n', `\n${added('dist-mocks')}`.replaceAll('\n', '\r\n')],
    ['out[1]', '', added('out\\[1\\]-mocks')],
    [{ base: 'dist/shop' }, undefined, added('dist/shop-mocks')],
  ])('beside %j, extends the .gitignore %j by %j, once', async (outputPath, before, addition) => {
    const tree = await stockApp();
    editTargets(tree, ({ build }) => (build.options.outputPath = outputPath));
    tree.delete('.gitignore');
    if (before !== undefined) tree.create('.gitignore', before);
    runNgAdd(tree);
    runNgAdd(tree);
    expect(tree.readText('.gitignore')).toBe((before ?? '') + addition);
  });

  it('keeps the bytes of a .gitignore that is not UTF-8', async () => {
    const tree = await stockApp();
    tree.overwrite('.gitignore', Buffer.from('# für uns\n', 'latin1'));
    runNgAdd(tree);
    expect(tree.read('.gitignore')?.toString('latin1')).toBe(
      `# für uns\n\n${added('dist/shop-mocks')}`,
    );
  });
});
