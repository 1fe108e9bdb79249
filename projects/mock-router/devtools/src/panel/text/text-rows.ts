import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  type OnChanges,
  type SimpleChanges,
} from '@angular/core';
import type { Language } from '../../contract/shown';
import { ScrollWindow } from '../list/scroll-window';
import { RenderLoop } from '../runtime/render-loop';
import { highlight, type Search } from './highlight';
import { lastAtOrBefore, wrapRows } from './text-layout';

/** Of the 12 px monospace fonts in use, the widest. */
const CHARACTER_WIDTH = 7.25;
const PADDING = 24;

/** A text of any size, wrapped, of which only the rows in sight are highlighted and drawn. */
@Component({
  selector: 'mr-text-rows',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', tabindex: '0', 'data-main': '', 'data-scrolls': '' },
  template: `
    <div class="window" [style.height.px]="window.height()">
      <div [style.top.px]="window.offset()">
        @for (row of rows(); track row.index) {
          <div class="line">
            @for (piece of row.pieces; track $index) {
              <span [class]="piece.kind" [textContent]="piece.text"></span>
            }
          </div>
        }
      </div>
    </div>
  `,
})
export class TextRows implements OnChanges {
  private readonly loop = inject(RenderLoop);
  readonly text = input.required<string>();
  readonly language = input.required<Language>();
  readonly search = input.required<Search>();

  private readonly columns = computed((): number =>
    Math.max(20, Math.floor((this.window.width() - PADDING) / CHARACTER_WIDTH)),
  );
  private readonly starts = computed(() => wrapRows(this.text(), this.columns()));
  protected readonly window: ScrollWindow = new ScrollWindow(
    inject(ElementRef).nativeElement,
    computed(() => this.starts().length - 1),
  );
  protected readonly rows = computed(() => {
    const [starts, first] = [this.starts(), this.window.start()];
    return starts.slice(first, this.window.end()).map((from, i) => ({
      index: first + i,
      pieces: highlight(this.text(), from, starts[first + i + 1], this.language(), this.search()),
    }));
  });

  ngOnChanges(changes: SimpleChanges): void {
    const { offsets, current } = this.search();
    if (!offsets.length && !changes['text']) return;
    this.loop.afterRender(() =>
      this.window.reveal(lastAtOrBefore(this.starts(), offsets[current] ?? 0), 2),
    );
  }
}
