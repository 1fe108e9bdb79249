import { posix } from 'node:path';
import type { App } from './find-app';

/** What both provider files export. */
export const PROVIDERS = 'mockProviders';

export interface MockFiles {
  /** The providers that the app imports: none. */
  readonly empty: string;
  /** Takes the place of `empty` in the builds that have mocks. */
  readonly enabled: string;
  readonly routes: string;
  /** Holds these, and the generated modules. */
  readonly folder: string;
}

export function mockFiles({ sourceRoot }: App): MockFiles {
  const folder = posix.join(sourceRoot, 'mocks');
  const path = (name: string): string => posix.join(folder, name);
  return {
    empty: path('mock-providers.ts'),
    enabled: path('mock-providers.enabled.ts'),
    routes: path('mock-routes.ts'),
    folder,
  };
}
