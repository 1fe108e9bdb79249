import { computed, DestroyRef, inject, type Signal, signal } from '@angular/core';

const OVERSCAN = 6;
/** Browsers cap the height of an element, Firefox at about 17 million pixels. */
const MOST_PIXELS = 8_000_000;

/** Which of many equal rows a scrolling element must draw. CSS sets `--row` and `--head`. */
export class ScrollWindow {
  private readonly scrollTop = signal(0);
  private readonly box = signal({ height: 400, row: 24 });
  readonly width = signal(600);

  private readonly total = computed(() => this.count() * this.box().row);
  readonly height = computed(() => Math.min(this.total(), MOST_PIXELS));
  /** Pixels of rows that pass for each pixel scrolled: 1, unless the height is capped. */
  private readonly pace = computed(() => {
    const { height } = this.box();
    return this.total() > MOST_PIXELS ? (this.total() - height) / (MOST_PIXELS - height) : 1;
  });
  private readonly top = computed(() =>
    Math.max(0, Math.min(this.scrollTop(), this.height() - this.box().height)),
  );

  readonly pageSize = computed(() => Math.max(1, Math.floor(this.box().height / this.box().row)));
  readonly start = computed(() =>
    Math.max(0, Math.floor((this.top() * this.pace()) / this.box().row) - OVERSCAN),
  );
  readonly end = computed(() =>
    Math.min(this.count(), this.start() + this.pageSize() + 2 * OVERSCAN + 2),
  );
  /** The space above the first row that is drawn. */
  readonly offset = computed(() => this.start() * this.box().row - this.top() * (this.pace() - 1));

  /** Needs an injection context. */
  constructor(
    private readonly element: HTMLElement,
    private readonly count: Signal<number>,
  ) {
    element.addEventListener('scroll', () => this.scrollTop.set(element.scrollTop), {
      passive: true,
    });
    // jsdom has none, and lays nothing out.
    if (typeof ResizeObserver === 'undefined') return;
    const observer = new ResizeObserver(() => this.measure());
    observer.observe(element);
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }

  isAtEnd(): boolean {
    const { scrollHeight, scrollTop, clientHeight } = this.element;
    return scrollHeight - scrollTop - clientHeight < this.box().row / 2;
  }

  /** Scrolls just far enough to show the row, with `margin` rows around it. */
  reveal(index: number, margin = 0): void {
    this.measure();
    const { height, row } = this.box();
    const [least, most] = [(index + 1 + margin) * row - height, (index - margin) * row];
    const wanted = Math.min(Math.max(this.element.scrollTop * this.pace(), least), most);
    this.element.scrollTop = Math.ceil(wanted / this.pace());
    this.scrollTop.set(this.element.scrollTop);
  }

  private measure(): void {
    const { element } = this;
    if (!element.clientHeight) return;
    const style = getComputedStyle(element);
    const [row, head] = ['--row', '--head'].map((name) => parseFloat(style.getPropertyValue(name)));
    this.box.set({ height: element.clientHeight - head, row });
    this.width.set(element.clientWidth);
    this.scrollTop.set(element.scrollTop);
  }
}
