import type { MockConfig, MockRoutes } from 'ngx-mock-router';
import type { ServedFile } from '../../module/server-hooks';
import type { MockServerSettings } from '../contract/serve-options';

export interface ServerConfig extends Partial<MockConfig> {
  server?: MockServerSettings;
  /** What a mockaton.config.js sets for its own API. */
  ɵmockaton?: { delay?: number; delayJitter?: number; cookie?: string };
}

/** A route of a mock folder. Its default file comes first. */
export interface FolderRoute {
  readonly method: string;
  readonly url: string;
  readonly files: readonly ServedFile[];
}

/** What one file or folder brings. */
export interface Source {
  readonly routes: Readonly<MockRoutes>;
  readonly config: ServerConfig;
  readonly folderRoutes: readonly FolderRoute[];
  /** Equal for as long as the source is not edited. */
  readonly fingerprint: string;
}
