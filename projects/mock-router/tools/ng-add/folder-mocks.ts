import type { Tree } from '@angular-devkit/schematics';
import { posix, win32 } from 'node:path';
import type { GeneratedMocks } from './generated-mocks';
import type { App } from './workspace/find-app';
import { mockFiles } from './workspace/mock-files';

const STARTER_FILES = {
  'users/[id](default).GET.200.json': '{ "id": 1, "name": "Ada" }\n',
  'users/[id](missing).GET.404.json': '{ "message": "There is no such user." }\n',
};

/** `--folder`. An empty folder gets two starter files. */
export function folderMocks(tree: Tree, app: App, path: string): GeneratedMocks {
  const out = posix.join(mockFiles(app).folder, 'mocks.generated.ts');
  const source = posix.join(path.replaceAll('\\', '/'), '.');
  const isOutside = win32.isAbsolute(path) || source.split('/')[0] === '..';
  if (isOutside || source === '.' || out.startsWith(`${source}/`)) {
    throw new Error(
      `[mock-router] "${path}" cannot be the mock folder. Name a folder of the workspace that ` +
        'holds nothing but mocks, as in --folder mocks.',
    );
  }
  const { subfiles, subdirs } = tree.getDir(source);
  if (!subfiles.length && !subdirs.length) {
    for (const [name, text] of Object.entries(STARTER_FILES)) {
      tree.create(posix.join(source, name), text);
    }
  }
  return { kind: 'mock folder', job: { source, out }, importName: 'folderRoutes' };
}
