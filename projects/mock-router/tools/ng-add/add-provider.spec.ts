/** @jest-environment node */
import { runNgAdd, stockApp } from './testing/stock-app';

const CONFIG = 'src/app/app.config.ts';
const IMPORT = "import { mockProviders } from '../mocks/mock-providers';";

async function run(path: string, text: string) {
  const tree = await stockApp();
  tree.overwrite(path, text);
  return { warn: runNgAdd(tree).warn, text: tree.read(path)?.toString() };
}

describe("ng add, in the app's config", () => {
  it.each([
    ['{}', '{providers: [mockProviders]}'],
    ['{ providers: [] }', '{ providers: [mockProviders] }'],
    ["{ 'providers': [a] }", "{ 'providers': [a, mockProviders] }"],
    ['{ ...base, providers: [...a] }', '{ ...base, providers: [...a, mockProviders] }'],
    ['{ providers: [a] } satisfies B', '{ providers: [a, mockProviders] } satisfies B'],
    ['{ providers: [\n\ta,\n] }', '{ providers: [\n\ta,\n\tmockProviders,\n] }'],
    ['{ providers: [\n  a, // é\n] }', '{ providers: [\n  a, // é\n  mockProviders,\n] }'],
    ['{ providers: [\n  a // why\n] }', '{ providers: [\n  a, // why\n  mockProviders\n] }'],
    ['{ providers: [\n  // none\n] }', '{ providers: [mockProviders\n  // none\n] }'],
  ])('extends %j', async (before, after) => {
    const file = (config: string) => `export const appConfig = ${config};`;
    expect(await run(CONFIG, file(before))).toEqual({
      warn: '',
      text: `${IMPORT}\n${file(after)}`,
    });
  });

  it('keeps a byte-order mark, CRLF and a comment after the last import', async () => {
    const file = (...lines: string[]) => `\uFEFF${lines.join('\r\n')}`;
    const [head, open] = ["import 'a'; // é", 'export const appConfig = { providers: ['];
    const { text } = await run(CONFIG, file(head, open, '  a,', '] };'));
    expect(text).toBe(file(head, IMPORT, open, '  a,', '  mockProviders,', '] };'));
  });

  it('extends a config that is written in main.ts', async () => {
    const { text } = await run('src/main.ts', 'bootstrapApplication(App, { providers: [a] });');
    expect(text).toContain("import { mockProviders } from './mocks/mock-providers';");
    expect(text).toContain('{ providers: [a, mockProviders] }');
  });

  it('follows an import under another name', async () => {
    const tree = await stockApp();
    const main =
      "import { appConfig as c } from './app/app.config.js'; bootstrapApplication(A, c);";
    tree.overwrite('src/main.ts', main);
    runNgAdd(tree);
    expect(tree.readText(CONFIG)).toContain(IMPORT);
  });

  it('follows main.ts to the file that starts a federated app', async () => {
    const tree = await stockApp();
    tree.create('src/bootstrap.ts', tree.readText('src/main.ts'));
    tree.overwrite('src/main.ts', "initFederation().then(() => import('./bootstrap'));");
    expect(runNgAdd(tree).warn).toBe('');
    expect(tree.readText(CONFIG)).toContain(IMPORT);
  });

  it('promises no mocks until the providers are listed', async () => {
    const tree = await stockApp();
    tree.overwrite(CONFIG, 'export const appConfig = { providers };');
    expect(runNgAdd(tree).info).toMatch(/^(?!.*ng serve).*The app has no mocks yet/s);
    tree.overwrite(CONFIG, `${IMPORT} export const appConfig = { providers: [mockProviders] };`);
    expect(runNgAdd(tree).info).toContain('runs the app with the mocks');
  });

  it.each([
    [CONFIG, 'export const appConfig = { providers };'],
    [CONFIG, 'export const appConfig = { providers: makeProviders() };'],
    [CONFIG, 'export const appConfig = { providers: [], ...base };'],
    [CONFIG, 'export const appConfig = mergeApplicationConfig(a, b);'],
    [CONFIG, 'const mockProviders = []; export const appConfig = { providers: [] };'],
    ['src/main.ts', "import('./bootstrap');"],
    ['src/main.ts', 'a ? bootstrapApplication(A, {}) : bootstrapApplication(B, {});'],
  ])('leaves %s as it is, and prints the lines to add, for: %s', async (path, source) => {
    const { warn, text } = await run(path, source);
    expect(text).toBe(source);
    expect(warn).toContain(IMPORT);
    expect(warn).toContain('providers: [/* yours, */ mockProviders]');
  });
});
