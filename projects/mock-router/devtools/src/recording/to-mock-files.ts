import {
  ɵnameFiles as nameFiles,
  type ɵRecordedCall as RecordedCall,
  ɵredactCalls as redactCalls,
  ɵwhyUnwritable as whyUnwritable,
  ɵwithoutSecrets as withoutSecrets,
} from 'ngx-mock-router/files';
import type { Site } from '../traffic/route-url';
import { toMocks } from './to-mocks';

export interface MockFiles {
  readonly files: Map<string, string | Uint8Array>;
  /** Why each answer that a file cannot hold was left out. */
  readonly skipped: string[];
}

/**
 * A recording as the folder that `import` would write: `mocks/` holds what is under the prefix, and
 * `outside-prefix/<host>/` the rest.
 */
export function toMockFiles(
  recorded: readonly RecordedCall[],
  site: Site,
  keepsCredentials: boolean,
): MockFiles {
  const calls = keepsCredentials
    ? recorded
    : withoutSecrets((redact) => redactCalls(recorded, redact));
  const reasons = calls.map(whyUnwritable);
  const files: MockFiles['files'] = new Map();
  for (const [origin, mocks] of toMocks(
    calls.filter((_, i) => !reasons[i]),
    site,
  )) {
    const host = origin.replace(/^https?:\/\//, '').replace(/[^\w.-]|^\.|\.$/g, '_');
    let folder = origin ? `outside-prefix/${host}` : 'mocks';
    // The same host, by http and by https.
    while ([...files.keys()].some((name) => name.startsWith(`${folder}/`))) folder += '_';
    for (const [name, content] of nameFiles(mocks)) files.set(`${folder}/${name}`, content);
  }
  return { files, skipped: reasons.filter((reason) => reason !== undefined) };
}
