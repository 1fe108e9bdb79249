import { isUtf8 } from 'node:buffer';
import { realpathSync } from 'node:fs';
import type { FileContent } from '../../../files/src/folder/file-body';
import { isWithin } from '../../io/is-within';
import { encodingOf } from '../../io/read-text';
import { literal } from '../../module/literal';
import { contentOf, ModuleOutput } from '../../module/module-output';
import type { ServerHooks } from '../../module/server-hooks';
import type { FolderRoute } from './source';

/** The name by which a served module reaches what the server hands it. */
export const HOST = '__mockRouter';

/** A module that is never written: its bodies stay in memory, and its code runs in Node. */
export class ServedOutput extends ModuleOutput {
  readonly bodies: Buffer[] = [];
  readonly folderRoutes: FolderRoute[] = [];
  configFile?: string;

  override readonly server: ServerHooks = {
    mayFollow: (link, root) => {
      if (isWithin(realpathSync.native(link), realpathSync.native(root))) return true;
      const message =
        'This link leads out of the mock folder, so it is not served. Name its target as another source.';
      this.warn({ file: link, message });
      return false;
    },
    adapt: (name, mock) => `${HOST}.adapt(${name}, ${literal(mock)})`,
    configure: (file) => (this.configFile = file),
    list: (method, url, files) => this.folderRoutes.push({ method, url, files }),
  };

  override embed(bytes: Buffer): string {
    return `${HOST}.body(${this.bodies.push(bytes) - 1})`;
  }

  content(index: number): FileContent {
    const bytes = this.bodies[index];
    const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    const encoding = encodingOf(bytes);
    const mayBeText = encoding === 'utf-8' ? isUtf8(bytes) : encoding.startsWith('utf-16');
    const { text, base64 } = mayBeText ? contentOf(bytes) : { text: undefined, base64: '' };
    return base64 === undefined ? { text } : { text, base64: '', bytes: plain };
  }
}
