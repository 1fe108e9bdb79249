import { inject, Injectable } from '@angular/core';
import type { Download } from '../../contract/download';
import type { Commands } from '../../contract/panel-port';
import type { Undoable } from '../../contract/undoable';
import { reasonOf } from '../../setup/devtools-error';
import { fromBase64 } from '../../format/base64';
import { Backend } from '../runtime/backend';
import { Notices } from '../runtime/notices';
import { PANEL_HOST } from '../runtime/panel-host';

/** Some browsers only start to read a download after the click has returned. */
const KEEP_URL_MS = 15_000;

/** Does what a button asks for, and says in a notice how that went. */
@Injectable({ providedIn: 'root' })
export class Actions {
  private readonly root = inject(PANEL_HOST).root;
  private readonly backend = inject(Backend);
  private readonly notices = inject(Notices);

  /** Runs a command whose effect is all that counts. */
  send<Name extends keyof Commands>(name: Name, ...args: Parameters<Commands[Name]>): void {
    void this.attempt(() => this.backend.run(name, ...args));
  }

  async attempt(action: () => unknown): Promise<void> {
    if (this.notices.current()?.isError) this.notices.tell(null);
    try {
      await action();
    } catch (error) {
      this.notices.tell({ text: reasonOf(error), isError: true });
    }
  }

  offerUndo(text: string, { undo, remark = '' }: Undoable): void {
    this.notices.tell({ text: `${text} ${remark}`.trim(), undo });
  }

  async copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A page served over plain HTTP, as to a phone on the local network, has no clipboard API.
      if (!this.copyBySelection(text)) throw new Error('The browser did not allow copying.');
    }
    this.notices.tell({ text: `Copied ${what}.` });
  }

  download({ fileName, content, isBase64, remark = '' }: Download): void {
    const part = isBase64 ? fromBase64(content) : content;
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([part], { type: 'application/octet-stream' }));
    link.download = fileName;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
    this.notices.tell({ text: `Downloaded ${fileName}. ${remark}`.trim() });
  }

  private copyBySelection(text: string): boolean {
    const { root } = this;
    const focused = root.activeElement as HTMLElement | null;
    const field = document.createElement('textarea');
    field.className = 'unseen';
    field.value = text;
    root.querySelector('.panel')?.append(field);
    field.select();
    const isCopied = document.execCommand('copy');
    field.remove();
    focused?.focus();
    return isCopied;
  }
}
