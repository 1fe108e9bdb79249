import type { Tree } from '@angular-devkit/schematics';
import { Build } from './workspace/build';
import { MOCKS, NO_MOCKS } from './workspace/configuration-names';
import type { App } from './workspace/find-app';
import { readProjects } from './workspace/workspace-file';

interface Row {
  readonly command: string;
  readonly build: Build | undefined;
  /** What to say if it has the mocks, and if not. A row with nothing to say is left out. */
  readonly yes?: string;
  readonly no?: string;
}

/** The commands and what each does, as read from the workspace, so that all of it is true. */
export function listCommands(tree: Tree, app: App): string {
  const project = app.isNx || Object.keys(readProjects(tree)).length > 1 ? ` ${app.name}` : '';
  const [serve, build] = ['serve', 'build'].map(
    (target) => `${app.isNx ? 'nx' : 'ng'} ${target}${project}`,
  );
  const demo = Build.release(app).plus(MOCKS);
  const runs = 'runs the app with the mocks and the panel';
  const rows: Row[] = [
    { command: serve, build: Build.served(app), yes: runs, no: 'runs the app without mocks' },
    { command: `${serve} -c ${MOCKS}`, build: Build.served(app, MOCKS), yes: runs },
    {
      command: `${serve} -c ${NO_MOCKS}`,
      build: Build.served(app, NO_MOCKS),
      no: 'runs it against the real backend',
    },
    {
      command: build,
      build: new Build(app, 'build'),
      yes: 'HOLDS THE MOCKS: do not deploy it',
      no: 'holds no mocks and nothing of the library',
    },
    {
      command: `${build} -c ${demo.configurations.join(',')}`,
      build: demo,
      yes: 'keeps them, for a demo site',
    },
  ];

  const told = rows.flatMap(({ command, build, yes, no }) => {
    const effect = build?.exists && (build.hasMocks ? yes : no);
    return effect ? [{ command, effect }] : [];
  });
  const width = Math.max(...told.map(({ command }) => command.length));
  return told.map(({ command, effect }) => `  ${command.padEnd(width)}  ${effect}`).join('\n');
}
