import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RequestsStore } from './requests-store';

@Component({
  selector: 'mr-credentials-toggle',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label title="Keep tokens, keys and passwords in exports, recordings and curl commands">
      <input #box type="checkbox" [checked]="keeps()" (change)="keeps.set(box.checked)" />
      Include credentials
    </label>
  `,
})
export class CredentialsToggle {
  protected readonly keeps = inject(RequestsStore).keepsCredentials;
}
