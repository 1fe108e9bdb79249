import type { App } from './find-app';
import { mockFiles } from './mock-files';

/** Tells the user how to bring the mocks into a configuration that we cannot edit. */
export function replacementStep(app: App, place: string): string {
  const { empty, enabled } = mockFiles(app);
  const list = JSON.stringify([{ replace: empty, with: enabled }], null, 2);
  return `In ${app.configFile}, add to ${place}:\n\n"fileReplacements": ${list}`;
}
