import type { Tree } from '@angular-devkit/schematics';
import type { GeneratedMocks } from './generated-mocks';
import type { Prefix } from './prefix/prefix';
import { prefixCode } from './prefix/prefix-code';
import { routesImport } from './routes-import';
import type { App } from './workspace/find-app';
import { mockFiles, PROVIDERS } from './workspace/mock-files';
import { setUpCommand } from './workspace/set-up-command';

/** Writes the starter mock and its providers, unless an earlier run did. */
export function addStarter(
  tree: Tree,
  app: App,
  prefix: Prefix,
  generated: readonly GeneratedMocks[],
): void {
  const { empty, enabled, routes } = mockFiles(app);
  if (tree.exists(enabled)) {
    if (!tree.exists(empty)) tree.create(empty, emptyFile(app));
    return;
  }
  const taken = [empty, routes].find((path) => tree.exists(path));
  if (taken) {
    throw new Error(
      `[mock-router] ${taken} exists already, so nothing was changed. ` +
        `Rename it, and run "${setUpCommand(app)}" again.`,
    );
  }
  tree.create(empty, emptyFile(app));
  tree.create(
    enabled,
    enabledFile(
      app,
      prefix,
      generated.some(({ hasRows }) => hasRows),
    ),
  );
  tree.create(routes, routesFile(app, prefix, generated));
}

function emptyFile({ configFile }: App): string {
  return `import type { EnvironmentProviders, Provider } from '@angular/core';

// Keep this empty, so that a production build holds no mocks. The builds that have them
// use mock-providers.enabled.ts in its place: see "fileReplacements" in ${configFile}.
export const ${PROVIDERS}: (Provider | EnvironmentProviders)[] = [];
`;
}

function enabledFile(app: App, prefix: Prefix, keepsRows: boolean): string {
  const { expression, importLine } = prefixCode(app, prefix);
  return `import type { EnvironmentProviders, Provider } from '@angular/core';
import { provideMockRouter${keepsRows ? ', withPersistence' : ''} } from 'ngx-mock-router';
import { withDevtools } from 'ngx-mock-router/devtools';${importLine ? `\n${importLine}` : ''}
import { mockRoutes } from './mock-routes';

export const ${PROVIDERS}: (Provider | EnvironmentProviders)[] = [
  provideMockRouter({ prefix: ${expression}, routes: mockRoutes }, withDevtools()${keepsRows ? ', withPersistence()' : ''}),
];
`;
}

function routesFile(app: App, prefix: Prefix, generated: readonly GeneratedMocks[]): string {
  const imports = generated.map((mocks) => `\n${routesImport(app, mocks)}`).join('');
  const entries = generated.map(({ importName }) => `\n  ${importName},`).join('');
  return `import { type MockRoutes, reply } from 'ngx-mock-router';${imports}

export const mockRoutes: MockRoutes = [${entries}
  {
    // Answers http.get('${prefix.urlOf('hello/world')}').
    method: 'GET',
    url: 'hello/:name',
    handler: ({ pathParams }) => ({ message: \`Hello, \${pathParams['name']}!\` }),
    // Pick one in the panel while the app runs.
    variants: {
      'not-found': () => reply(404, { message: 'Nobody has that name.' }),
    },
  },
];
`;
}
