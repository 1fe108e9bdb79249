import type { GeneratedMocks } from './generated-mocks';
import type { App } from './workspace/find-app';
import { importPath } from './workspace/import-path';
import { mockFiles } from './workspace/mock-files';

/** The line with which mock-routes.ts imports a generated module. */
export function routesImport(app: App, { importName, job }: GeneratedMocks): string {
  return `import { routes as ${importName} } from '${importPath(mockFiles(app).routes, job.out)}';`;
}
