import { computed, inject, Injectable } from '@angular/core';
import { Backend } from '../runtime/backend';

/** What is set for all routes, and what differs from the config. */
@Injectable({ providedIn: 'root' })
export class SettingsStore {
  private readonly backend = inject(Backend);
  private readonly changeList = this.backend.watch('changes', () => []);
  readonly settings = this.backend.watch('settings', () => []);
  readonly unmatched = this.backend.watch('unmatched', () => []);
  readonly changes = computed(() => this.changeList() ?? []);
}
