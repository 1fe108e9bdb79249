import { computed, Directive, ElementRef, inject } from '@angular/core';
import { Preferences } from '../shell/preferences';

const LEAST = { bottom: 180, right: 340 };
const STEP = 24;

/** The edge of the panel, to drag or to move with the arrow keys. */
@Directive({
  selector: '[mrResizer]',
  host: {
    role: 'separator',
    tabindex: '0',
    'aria-label': 'Panel size',
    'aria-valuemin': '0',
    '[attr.aria-orientation]': 'isBottom() ? "horizontal" : "vertical"',
    '[attr.aria-valuenow]': 'size()()',
    '[attr.aria-valuemax]': 'room()',
    '(pointerdown)': 'grab($event)',
    '(pointermove)': 'drag($event)',
    '(keydown)': 'nudge($event)',
  },
})
export class Resizer {
  private readonly preferences = inject(Preferences);
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly isBottom = computed(() => this.preferences.dock() === 'bottom');
  protected readonly size = computed(() => this.preferences[this.isBottom() ? 'height' : 'width']);

  protected room(): number {
    return this.isBottom() ? window.innerHeight : window.innerWidth;
  }

  protected grab(event: PointerEvent): void {
    event.preventDefault();
    this.element.setPointerCapture(event.pointerId);
  }

  protected drag({ pointerId, clientX, clientY }: PointerEvent): void {
    if (!this.element.hasPointerCapture(pointerId)) return;
    this.resize(this.room() - (this.isBottom() ? clientY : clientX));
  }

  protected nudge(event: KeyboardEvent): void {
    const change = { ArrowUp: 1, ArrowLeft: 1, ArrowDown: -1, ArrowRight: -1 }[event.key];
    if (!change) return;
    event.preventDefault();
    this.resize(Math.min(this.size()(), this.room()) + change * STEP);
  }

  private resize(size: number): void {
    const least = LEAST[this.preferences.dock()];
    this.size().set(Math.round(Math.max(least, Math.min(size, this.room()))));
  }
}
