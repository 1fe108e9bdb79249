import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { reasonOf } from '../../setup/devtools-error';
import { DataStore, type Draft } from './data-store';

/** What is typed stays in the draft, so that neither an error nor closing the panel loses it. */
@Component({
  selector: 'mr-json-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="title">
      <h2>
        Edit {{ draft().id === undefined ? 'all rows' : 'a row' }} of {{ draft().collection }}
      </h2>
      <button (click)="store.draft.set(null)">Cancel</button>
      <button class="primary" title="Save (Ctrl+Enter)" (click)="save()">Save</button>
    </div>
    @if (problem()) {
      <p class="remark failed" role="alert">{{ problem() }}</p>
    }
    <textarea
      #field
      aria-label="JSON"
      spellcheck="false"
      [value]="draft().text"
      (input)="keep(field.value)"
      (keydown)="onKey($event)"
    ></textarea>
  `,
})
export class JsonEditor {
  protected readonly store = inject(DataStore);
  protected readonly problem = signal('');
  readonly draft = input.required<Draft>();

  protected keep(text: string): void {
    this.draft().text = text;
  }

  protected onKey({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Enter' && (ctrlKey || metaKey)) void this.save();
  }

  protected async save(): Promise<void> {
    try {
      await this.store.save(this.draft());
    } catch (error) {
      this.problem.set(reasonOf(error));
    }
  }
}
