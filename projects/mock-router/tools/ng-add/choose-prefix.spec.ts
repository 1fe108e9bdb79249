/** @jest-environment node */
import { editTargets, runNgAdd, stockApp } from './testing/stock-app';

const ENABLED = 'src/mocks/mock-providers.enabled.ts';
const ENVIRONMENT = 'src/environments/environment.ts';
const environment = (fields: string) => `export const environment = { ${fields} };`;

async function run(
  files: Record<string, string>,
  edit?: Parameters<typeof editTargets>[1],
  prefix?: string,
) {
  const tree = await stockApp();
  for (const [path, text] of Object.entries(files)) {
    if (tree.exists(path)) tree.delete(path);
    tree.create(path, text);
  }
  if (edit) editTargets(tree, edit);
  const printed = runNgAdd(tree, { prefix });
  return { ...printed, tree, written: /prefix: (.*), routes/.exec(tree.readText(ENABLED))?.[1] };
}

describe('ng add --prefix', () => {
  it.each([
    ['/rest/v2/', 'rest/v2', '/rest/v2/hello/world'],
    [
      'http://localhost:3000/v1',
      'http://localhost:3000/v1',
      'http://localhost:3000/v1/hello/world',
    ],
    ['', '', '/hello/world'],
    ['/', '', '/hello/world'],
  ])('takes "%s" over what the workspace suggests', async (given, value, url) => {
    const files = { [ENVIRONMENT]: environment("apiUrl: '/other'") };
    const { written, info, tree } = await run(files, undefined, given);
    expect(written).toBe(`'${value}'`);
    expect(info).toContain(`URL is ${url}`);
    expect(tree.readText('src/mocks/mock-routes.ts')).toContain(`http.get('${url}')`);
  });

  it.each([
    "a'+b+'",
    'a\nb',
    'api/:v',
    'api/*',
    'api?a=1',
    'a b',
    '../api',
    'localhost:3000/api',
    'C:/Git/api',
  ])('refuses %j', (given) =>
    expect(run({}, undefined, given)).rejects.toThrow('Use a plain path or URL'),
  );

  it('changes the prefix of an earlier run, which a run without it keeps', async () => {
    const { tree } = await run({});
    expect(runNgAdd(tree, { prefix: 'v2' }).warn).toBe('');
    expect(runNgAdd(tree).info).not.toContain('The prefix');
    expect(tree.readText(ENABLED)).toContain("{ prefix: 'v2', routes");
  });

  it('prints the option where the file computes its prefix', async () => {
    const { tree } = await run({});
    tree.overwrite(ENABLED, 'provideMockRouter({ prefix: base() })');
    expect(runNgAdd(tree, { prefix: 'v2' }).warn).toContain("prefix: 'v2'");
  });
});

describe('ng add without --prefix', () => {
  it('says that "api" is only its default', async () => {
    const { written, info } = await run({});
    expect(written).toBe("'api'");
    expect(info).toContain('"api", since no environment file or proxy config names one');
  });

  it.each([
    ["REST_API_URL: 'http://localhost:9966/clinic/api/'", 'clinic/api'],
    ["apiUrl: 'https://api.example.com/v1'", 'https://api.example.com/v1'],
    ["backend: 'http://localhost:8080'", 'http://localhost:8080'],
    ["api: { baseUrl: '/rest', key: '/a' }", 'rest'],
    ["'apiurl': 'api/v2/'", 'api/v2'],
    ["weatherApiUrl: 'https://w.example/api', serverUrl: '/srv'", 'srv'],
    ["baseUrl: 'http://localhost:4200', apiUrl: '/v3'", 'v3'],
    ["apiUrl: (window as any).env?.api ?? '/v4'", 'v4'],
    ["apiKey: '/x', authServer: 'https://a.example', apiVersion: 'v1', logo: '/a.png'", 'api'],
    ["apiUrl: '${API_URL}', server: 'dev'", 'api'],
  ])('reads { %s }', async (fields, value) => {
    expect((await run({ [ENVIRONMENT]: environment(fields) })).written).toBe(`'${value}'`);
  });

  it('puts a URL together from constants, and says where it is from', async () => {
    const text = `const port = 80, host = \`http://localhost:\${port}\`, apiUrl = host + '/v5', a = a;
      export const environment = { apiUrl, backend: a } as const;`;
    const { info } = await run({ [ENVIRONMENT]: text });
    expect(info).toContain(`The prefix is "v5", from environment.apiUrl in ${ENVIRONMENT}.`);
  });

  it.each([
    ["apiUrl: 'https://api.example.com'", 'environment.apiUrl'],
    ['apiUrl: readAtRunTime()', 'environment.apiUrl'],
    ["apiUrl: '/v1'", "'v1'"],
    ['', "'v1'"],
  ])('with { %s } in production, writes %s', async (production, expected) => {
    const development = 'src/environments/environment.development.ts';
    const { written, tree } = await run(
      {
        [ENVIRONMENT]: environment(production),
        [development]: environment("apiUrl: 'http://localhost:3000/v1'"),
      },
      ({ build }) =>
        (build.configurations.development.fileReplacements = [
          { replace: ENVIRONMENT, with: development },
        ]),
    );
    expect(written).toBe(expected);
    const line = "import { environment } from '../environments/environment';";
    expect(tree.readText(ENABLED).includes(line)).toBe(expected === 'environment.apiUrl');
  });

  it.each([
    [
      'json',
      '\uFEFF// ours\n{ "/rest/**": { "target": "a", "pathRewrite": { "^/api": "" } }, }',
      'rest',
    ],
    ['json', '{ "/oauth2": { "target": "a" }, "/shop/api/*": { "target": "a" } }', 'shop/api'],
    ['json', '{ "/v1/users": { "target": "a" }, "v1/orders": { "target": "a" } }', 'v1'],
    ['json', '{ "/users": { "target": "a" }, "/orders": { "target": "a" } }', ''],
    ['json', '[{ "context": ["/v2/**", "!/v3"], "target": "a" }]', 'v2'],
    ['js', "const context = ['/odata']; module.exports = [{ context, target }];", 'odata'],
    ['js', "module.exports = { '/v1/a': shared, '/v1/b': to(80) };", 'v1'],
    ['mjs', "export default { '^/(management|api/v1|v3/api-docs)': { target } };", 'api/v1'],
    ['mjs', "export default { '^/v1.0/.*': { target } };", 'v1.0'],
    ['json', '{ "/**": { "target": "a" } }', 'api'],
    ['json', '{ broken', 'api'],
  ])('reads the %s proxy config %j', async (type, text, value) => {
    const path = `tools/proxy.${type}`;
    const { written } = await run(
      { [path]: text },
      ({ serve }) => (serve.options = { proxyConfig: path }),
    );
    expect(written).toBe(`'${value}'`);
  });

  it('finds the proxy config of an npm script, and passes over one that is not there', async () => {
    const files = {
      'package.json': '{ "scripts": { "start": "ng serve --proxy-config p.json" } }',
      'p.json': '{ "/rest": { "target": "a" } }',
    };
    const { info } = await run(
      files,
      ({ serve }) => (serve.options = { proxyConfig: '../p.json' }),
    );
    expect(info).toContain('The prefix is "rest", from p.json.');
  });

  it('prefers the proxy to a local host with no path', async () => {
    const { written } = await run({
      [ENVIRONMENT]: environment("baseUrl: 'http://localhost:4200'"),
      'proxy.conf.json': '{ "/rest": { "target": "a" } }',
    });
    expect(written).toBe("'rest'");
  });

  it('prefers the URL that the app sends to, and names what it passed over', async () => {
    const { info } = await run({
      [ENVIRONMENT]: environment("apiUrl: '/rest/v2'"),
      'proxy.conf.json': '{ "/rest": { "target": "a" } }',
    });
    expect(info).toMatch(/is "rest\/v2", from .* Also found: "rest", from proxy.conf.json\./);
  });
});
