import { computed, Directive, inject, input } from '@angular/core';
import { Grid } from './grid';

@Directive({
  selector: '[mrRow]',
  host: {
    class: 'row',
    role: 'row',
    '[id]': '"row-" + mrRow()',
    '[class.odd]': 'mrRow() % 2',
    '[attr.aria-rowindex]': 'mrRow() + 2',
    '[attr.aria-selected]': 'isActive()',
    '(click)': 'pick($event)',
  },
})
export class GridRow {
  private readonly list = inject(Grid).mrGrid;
  /** Its index in the whole list. */
  readonly mrRow = input.required<number>();
  protected readonly isActive = computed(() => this.list().activeIndex() === this.mrRow());

  protected pick({ target }: Event): void {
    this.list().moveTo(this.mrRow());
    if (!(target as Element).closest('button, select, input')) this.list().open();
  }
}
