import type { SecurityScheme } from './api-document';
import type { Part } from './part';
import type { References } from './references';

export function readSecurity(references: References): Map<string, SecurityScheme> {
  const { root } = references;
  const listed = root.get('securityDefinitions')
    ? root.child('securityDefinitions')
    : references.resolve(root.child('components'))?.child('securitySchemes');
  const schemes = new Map<string, SecurityScheme>();
  for (const [name, part] of (listed && references.resolve(listed)?.members()) ?? []) {
    const scheme = references.resolve(part);
    if (scheme) schemes.set(name, readScheme(scheme));
  }
  return schemes;
}

function readScheme(scheme: Part): SecurityScheme {
  const kind = scheme.text(scheme.get('type') === 'http' ? 'scheme' : 'type')?.toLowerCase();
  const known = ['bearer', 'basic', 'apiKey', 'oauth2', 'openIdConnect'] as const;
  const type = known.find((it) => it.toLowerCase() === kind) ?? 'other';
  const place = (['query', 'cookie'] as const).find((it) => it === scheme.get('in'));
  const flows = scheme.child('flows');
  const grants = [flows.child('password'), ...flows.members().map(([, flow]) => flow), scheme];
  return {
    type,
    in: (type === 'apiKey' && place) || 'header',
    name: (type === 'apiKey' && scheme.text('name')) || 'Authorization',
    description: scheme.text('description'),
    bearerFormat: scheme.text('bearerFormat'),
    tokenUrl: grants.map((it) => it.text('tokenUrl')).find(Boolean),
  };
}
