/** Does what a user does after `ng add`: writes mocks, and a page that sends requests. */
export async function addProbe(app) {
  app.copyFixture('src', 'src');
  app.copyFixture('folder', 'mocks');
  app.copyFixture('mockr.json', 'mockr.json');
  app.copyFixture('openapi.yaml', 'openapi.yaml');
  await app.ng('generate', 'ngx-mock-router:ng-add', '--project', app.name, '--clients');
  // Large enough to become a lazy chunk.
  app.write('mocks/large.GET.200.json', `${' '.repeat(100_000)}"a large file"`);
  app.write(`${app.major < 18 ? 'src' : 'public'}/assets/real.json`, '"a real file"');

  const config = app.find(/^app(\.config|[.-]module)\.ts$/);
  app.replace(config, /(?<!\{ )mockProviders/, '$&, probeProviders');
  app.replace(config, /^/, "import { probeProviders } from './probe/probe-providers';\n");
  app.replace(
    app.find(/^app(\.routes|-routing[.-]module)\.ts$/),
    /Routes = \[/,
    "$&{ path: '', loadChildren: () => import('./probe/probe-routes') }",
  );

  const addRoutes = (name, imported, from) => {
    app.replace('src/mocks/mock-routes.ts', /MockRoutes = \[/, `$&${name},`);
    app.replace(
      'src/mocks/mock-routes.ts',
      /^/,
      `import { ${imported} as ${name} } from '${from}';\n`,
    );
  };
  addRoutes('code', 'matrixRoutes', './matrix-routes');
  addRoutes('config', 'routes', './config.generated');
  addRoutes('document', 'routes', './api.generated');
  if (!app.usesBuilder) addRoutes('folder', 'routes', './mocks.generated');

  const generate = (source, out, ...flags) =>
    app.shell.run(
      'npx',
      '--no',
      'mock-router',
      'generate',
      app.path(source),
      '--out',
      app.path(out),
      ...flags,
    );
  await generate('mocks', 'src/mocks/mocks.generated.ts');
  await generate('mockr.json', 'src/mocks/config.generated.ts');
  await generate('openapi.yaml', 'src/mocks/api.generated.ts', '--rows', '3');
}
