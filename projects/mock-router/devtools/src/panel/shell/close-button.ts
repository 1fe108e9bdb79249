import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Icon } from './icon';

/** Closes what Esc would close. Give it an `aria-label`. */
@Component({
  selector: 'button[mrClose]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  host: { class: 'quiet', title: 'Close (Esc)' },
  template: '<mr-icon name="close" />',
})
export class CloseButton {}
