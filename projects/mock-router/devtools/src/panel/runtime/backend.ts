import {
  computed,
  effect,
  inject,
  Injectable,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import type { Commands, Queries } from '../../contract/panel-port';
import { Notices } from './notices';
import { PANEL_HOST } from './panel-host';
import { RenderLoop } from './render-loop';

/** An answer that comes sooner replaces that to the last question with no blank between them. */
const PATIENCE_MS = 100;

/** The host's port, as signals and promises. */
@Injectable({ providedIn: 'root' })
export class Backend {
  private readonly port = inject(PANEL_HOST).port;
  private readonly loop = inject(RenderLoop);
  private readonly notices = inject(Notices);
  private readonly unanswered = new Set<Promise<void>>();
  /** A closed panel watches nothing, and so costs the host nothing. */
  readonly isActive = signal(false);

  async run<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<ReturnType<Commands[Name]>> {
    try {
      return await this.port.run(name, args);
    } finally {
      this.loop.flushSoon();
    }
  }

  /**
   * Follows a query until the injection context ends. It is `undefined` before its answer.
   *
   * @param args May read signals. While it gives `false`, the last answer stays.
   */
  watch<Name extends keyof Queries>(
    name: Name,
    args: () => Parameters<Queries[Name]> | false,
  ): Signal<ReturnType<Queries[Name]> | undefined> {
    const value = signal<ReturnType<Queries[Name]> | undefined>(undefined);
    const question = computed(() => JSON.stringify(this.isActive() && args()));
    let answeredQuestion: string | undefined;

    effect((onCleanup) => {
      const asked = question();
      if (asked === 'false') return;
      const blank = (): void => (asked === answeredQuestion ? undefined : value.set(undefined));
      const timer = setTimeout(blank, PATIENCE_MS);
      const stopWaiting = this.wait();
      const stop = untracked(() =>
        this.port.watch(name, JSON.parse(asked), (answer) => {
          answeredQuestion = asked;
          value.set('value' in answer ? answer.value : undefined);
          if ('error' in answer) this.notices.tell({ text: answer.error, isError: true });
          if (stopWaiting()) this.loop.flushSoon();
        }),
      );
      onCleanup(() => {
        clearTimeout(timer);
        stopWaiting();
        stop();
      });
    });
    return value.asReadonly();
  }

  /** Resolves once each query that is being watched has had an answer. */
  async answered(): Promise<void> {
    await Promise.all(this.unanswered);
  }

  /** Returns the function that ends the wait, and says whether it was the first to. */
  private wait(): () => boolean {
    let end: () => void;
    const waiting = new Promise<void>((resolve) => (end = resolve));
    this.unanswered.add(waiting);
    return () => {
      end();
      return this.unanswered.delete(waiting);
    };
  }
}
