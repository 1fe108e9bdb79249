import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import type { Shown } from '../../contract/shown';
import { Actions } from '../shell/actions';
import { Focus } from '../shell/focus';
import { Icon } from '../shell/icon';
import { Keys } from '../shell/keys';
import { findMatches, MOST_MATCHES } from './text-layout';
import { TextRows } from './text-rows';

/** A body or other text with its search bar, or an image. Its content goes left of the search. */
@Component({
  selector: 'mr-viewer',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, TextRows],
  templateUrl: './viewer.html',
})
export class Viewer {
  private readonly actions = inject(Actions);
  /** `undefined` while it loads. */
  readonly shown = input.required<Shown, Shown | undefined>({
    transform: (shown) => shown ?? { note: 'Loading…' },
  });
  /** What it is, in lower case: "response body". */
  readonly label = input.required<string>();

  protected readonly query = signal('');
  private readonly steps = signal(0);
  private readonly text = computed(() => this.shown().text ?? '');
  private readonly offsets = computed(() => findMatches(this.text(), this.query()));
  protected readonly search = computed(() => {
    const count = this.offsets().length || 1;
    const current = ((this.steps() % count) + count) % count;
    return { offsets: this.offsets(), length: this.query().length, current };
  });
  protected readonly position = computed(() => {
    const { offsets, current } = this.search();
    const more = offsets.length === MOST_MATCHES ? '+' : '';
    return offsets.length ? `${current + 1}/${offsets.length}${more}` : '0/0';
  });

  constructor() {
    const focus = inject(Focus);
    inject(Keys).add({
      '/': () => !!this.text() && focus.to('mr-viewer [type=search]'),
      n: () => this.step(1),
      N: () => this.step(-1),
      y: () => !!this.text() && this.copy(),
    });
  }

  protected find(query: string): void {
    this.query.set(query);
    this.steps.set(0);
  }

  protected step(by: number): void {
    this.steps.update((steps) => steps + by);
  }

  protected onKey({ key, shiftKey }: KeyboardEvent): void {
    if (key === 'Enter') this.step(shiftKey ? -1 : 1);
  }

  protected copy(): void {
    void this.actions.attempt(() => this.actions.copy(this.text(), `the ${this.label()}`));
  }
}
