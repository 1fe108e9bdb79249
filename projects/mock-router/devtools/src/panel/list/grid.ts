import {
  computed,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  type OnChanges,
  type SimpleChanges,
} from '@angular/core';
import { RenderLoop } from '../runtime/render-loop';
import { Focus } from '../shell/focus';
import { Keys } from '../shell/keys';
import type { ListModel } from './list-model';
import { ScrollWindow } from './scroll-window';

/** A list of any length, of which only the rows in sight are in the DOM. */
@Directive({
  selector: '[mrGrid]',
  exportAs: 'mrGrid',
  host: {
    class: 'grid',
    role: 'grid',
    tabindex: '0',
    'data-main': '',
    '[attr.aria-rowcount]': 'count() + 1',
    '[attr.aria-activedescendant]': 'activeId()',
  },
})
export class Grid<Item> implements OnChanges {
  private readonly loop = inject(RenderLoop);
  private readonly focus = inject(Focus);
  readonly mrGrid = input.required<ListModel<Item>>();
  /** For a log: each time that this changes, a list that is scrolled to its end stays there. */
  readonly tail = input<unknown>();

  protected readonly count = computed(() => this.mrGrid().items().length);
  readonly window = new ScrollWindow(inject(ElementRef).nativeElement, this.count);
  readonly rows = computed(() => {
    const [list, start] = [this.mrGrid(), this.window.start()];
    const items = list.items().slice(start, this.window.end());
    return items.map((item, i) => ({ item, index: start + i, key: list.keyOf(item) }));
  });
  protected readonly activeId = computed(() => {
    const index = this.mrGrid().activeIndex();
    return index >= this.window.start() && index < this.window.end() ? `row-${index}` : null;
  });

  constructor() {
    const by = (rows: number): void => this.moveTo(this.mrGrid().activeIndex() + rows);
    inject(Keys).add({
      j: () => by(1),
      k: () => by(-1),
      ArrowDown: () => by(1),
      ArrowUp: () => by(-1),
      PageDown: () => by(this.window.pageSize()),
      PageUp: () => by(-this.window.pageSize()),
      Home: () => this.moveTo(0),
      End: () => this.moveTo(Infinity),
      Enter: () => this.mrGrid().open(),
      Escape: () => !!this.mrGrid().opened() && this.mrGrid().close(),
      '/': () => this.focus.to('.toolbar [type=search]'),
    });

    // An open detail narrows the list, which can change the height of its rows.
    const hasDetail = computed(() => !!this.mrGrid().opened());
    const isEmpty = computed(() => !this.count());
    effect(() => {
      const { query, activeKey } = this.mrGrid();
      [query, activeKey, hasDetail, isEmpty].forEach((trigger) => trigger());
      this.loop.afterRender(() => this.revealActive());
    });
  }

  ngOnChanges({ tail }: SimpleChanges): void {
    if (!tail || tail.firstChange || this.mrGrid().opened() || !this.window.isAtEnd()) return;
    this.loop.afterRender(() => this.window.reveal(this.count() - 1));
  }

  private revealActive(): void {
    const index = this.mrGrid().activeIndex();
    const fallback = this.tail() === undefined ? 0 : this.count() - 1;
    this.window.reveal(index < 0 ? fallback : index);
  }

  private moveTo(index: number): void {
    this.mrGrid().moveTo(index);
    this.revealActive();
  }
}
