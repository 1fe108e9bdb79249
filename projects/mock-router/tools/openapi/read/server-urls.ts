import type { Part } from './part';

/** The servers of the document, a path item or an operation, with their variables filled in. */
export function serverUrls(scope: Part): string[] {
  const host = scope.text('host');
  if (host) {
    const scheme = scope.child('schemes').get(0) ?? 'https';
    return [`${scheme}://${host}${scope.text('basePath') ?? ''}`];
  }
  const servers = scope.child('servers').items();
  return servers.map((server) =>
    (server.text('url') ?? '').replace(
      /\{([^{}]+)\}/g,
      (variable, name: string) => server.child('variables').child(name).text('default') ?? variable,
    ),
  );
}
