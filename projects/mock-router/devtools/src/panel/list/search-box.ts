import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Focus } from '../shell/focus';
import { Icon } from '../shell/icon';
import type { ListModel } from './list-model';

/** Filters a list. Enter and the down arrow go on to its first row. */
@Component({
  selector: 'mr-search-box',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  host: { class: 'search' },
  template: `
    <mr-icon name="search" />
    <input
      #field
      type="search"
      autocomplete="off"
      spellcheck="false"
      [placeholder]="label()"
      [attr.aria-label]="label()"
      [value]="list().query()"
      (input)="list().query.set(field.value)"
      (keydown)="onKey($event)"
    />
  `,
})
export class SearchBox<Item> {
  private readonly focus = inject(Focus);
  readonly list = input.required<ListModel<Item>>();
  readonly label = input.required<string>();

  protected onKey(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    this.list().moveTo(0);
    this.focus.toMain();
  }
}
