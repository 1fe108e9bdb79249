import type { MockServer } from './contract/mock-server';
import type { ServeOptions } from './contract/serve-options';

/**
 * Serves mocks on a port: mock folders, JSON configs, db.json files, OpenAPI documents, and modules
 * that export `routes`. Where two have the same route, the first wins.
 *
 * @example
 * const server = await serve('mocks', { port: 3000 });
 * await server.select('GET api/orders', 'empty');
 * await server.close();
 */
export async function serve(
  sources: string | readonly string[],
  options: ServeOptions = {},
): Promise<MockServer> {
  const { startServer } = await loadServer().catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    const remedy = 'The server needs @angular/core, @angular/common, @angular/compiler and rxjs.';
    throw new Error(`[mock-router] ${error.message}\n${remedy} Install what is missing.`);
  });
  return startServer([sources].flat(), options);
}

async function loadServer(): Promise<typeof import('./start-server')> {
  // Angular's packages are compiled in part, and this finishes them as they load.
  await import('@angular/compiler');
  return import('./start-server');
}
