import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import type { RequestPart, RequestRow } from '../../contract/requests-api';
import { statusOf } from '../../format/status-of';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { CloseButton } from '../shell/close-button';
import { Keys } from '../shell/keys';
import { neighbour, Tabs } from '../shell/tabs';
import { SocketsStore } from '../sockets/sockets-store';
import { Viewer } from '../text/viewer';
import { RequestsStore } from './requests-store';

const PARTS: readonly RequestPart[] = ['Headers', 'Payload', 'Response'];
const LABELS = { Headers: 'headers', Payload: 'request body', Response: 'response body' };

@Component({
  selector: 'mr-request-detail',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CloseButton, Tabs, Viewer],
  templateUrl: './request-detail.html',
})
export class RequestDetail {
  private readonly backend = inject(Backend);
  private readonly actions = inject(Actions);
  protected readonly store = inject(RequestsStore);
  protected readonly sockets = inject(SocketsStore);
  readonly entry = input.required<RequestRow>();

  protected readonly parts = PARTS;
  protected readonly part = signal<RequestPart>('Response');
  protected readonly label = computed(() => LABELS[this.part()]);
  protected readonly status = computed(() => statusOf(this.entry()));
  protected readonly shown = this.backend.watch('requestPart', () => [
    this.entry().id,
    this.part(),
  ]);

  constructor() {
    inject(Keys).add({
      ArrowLeft: () => this.part.update((part) => neighbour(PARTS, part, -1)),
      ArrowRight: () => this.part.update((part) => neighbour(PARTS, part, 1)),
    });
  }

  protected copyRoute(): void {
    void this.actions.attempt(async () => {
      const { id } = this.entry();
      const snippet = await this.backend.run('routeSnippet', id, this.store.keepsCredentials());
      await this.actions.copy(snippet, 'a route for this request');
    });
  }
}
