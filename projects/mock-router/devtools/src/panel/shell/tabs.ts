import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

/** A row of tabs, of which the arrow keys pick the neighbours. */
@Component({
  selector: 'mr-tabs',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'tablist' },
  template: `
    @for (name of names(); track name) {
      <button
        role="tab"
        [attr.aria-selected]="name === current()"
        [tabIndex]="name === current() ? 0 : -1"
        (click)="picked.emit(name)"
        (keydown)="step($event, $index)"
      >
        {{ name }}
      </button>
    }
  `,
})
export class Tabs<Name extends string> {
  readonly names = input.required<readonly Name[]>();
  readonly current = input.required<Name>();
  readonly picked = output<Name>();

  protected step(event: KeyboardEvent, index: number): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const next = neighbour([...this.names().keys()], index, by as 1 | -1);
    this.picked.emit(this.names()[next]);
    (event.target as HTMLElement).parentElement?.querySelectorAll('button')[next].focus();
  }
}

/** The item `by` places on from `current`, round the ends. */
export function neighbour<Item>(items: readonly Item[], current: Item, by: 1 | -1): Item {
  return items[(items.indexOf(current) + by + items.length) % items.length];
}
