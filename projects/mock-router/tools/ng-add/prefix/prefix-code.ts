import type { App } from '../workspace/find-app';
import { importPath } from '../workspace/import-path';
import { mockFiles } from '../workspace/mock-files';
import type { Prefix } from './prefix';

/** How the file with the providers spells a prefix. */
export function prefixCode(
  app: App,
  { value, setting }: Prefix,
): { expression: string; importLine?: string } {
  if (!setting) return { expression: `'${value}'` };
  const from = importPath(mockFiles(app).enabled, setting.file);
  return {
    expression: setting.keys.join('.'),
    importLine: `import { ${setting.keys[0]} } from '${from}';`,
  };
}
