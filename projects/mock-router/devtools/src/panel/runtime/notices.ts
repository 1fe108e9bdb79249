import { DestroyRef, inject, Injectable, signal } from '@angular/core';

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  /** The change that its "Undo" takes back. */
  readonly undo?: number;
}

const BRIEF_MS = 4000;
const LONG_MS = 15_000;

/** The one message at the panel's foot. An error stays until it is dismissed. */
@Injectable({ providedIn: 'root' })
export class Notices {
  private timer?: ReturnType<typeof setTimeout>;
  readonly current = signal<Notice | null>(null);

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  tell(notice: Notice | null): void {
    clearTimeout(this.timer);
    this.current.set(notice);
    if (!notice || notice.isError) return;
    this.timer = setTimeout(() => this.current.set(null), notice.undo ? LONG_MS : BRIEF_MS);
  }
}
