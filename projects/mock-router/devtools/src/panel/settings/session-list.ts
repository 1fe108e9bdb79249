import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { SessionSummary } from '../../contract/data-api';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';

const MOST_LISTED = 10;

@Component({
  selector: 'mr-session-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card', role: 'group', 'aria-label': 'Signed in' },
  template: `
    <h2>Signed in</h2>
    @for (session of listed(); track session.collection + session.id) {
      <div class="session">
        <p>
          {{ session.user }} <span class="muted">{{ stateOf(session) }}</span>
        </p>
        <button (click)="toggle(session)">{{ isExpired(session) ? 'Renew' : 'Expire' }}</button>
        @if (!session.isPreset) {
          <button title="Also ends its refresh token" (click)="end(session)">Sign out</button>
        }
      </div>
    } @empty {
      <p class="muted">Nobody.</p>
    }
    @if (sessions().length > listed().length) {
      <p class="muted">The older sessions are in the Data view.</p>
    }
  `,
})
export class SessionList {
  private readonly backend = inject(Backend);
  private readonly actions = inject(Actions);
  readonly sessions = input.required<readonly SessionSummary[]>();
  protected readonly listed = computed(() => this.sessions().slice(0, MOST_LISTED));

  protected isExpired({ expiresAt }: SessionSummary): boolean {
    return expiresAt !== null && expiresAt <= Date.now();
  }

  protected stateOf(session: SessionSummary): string {
    if (this.isExpired(session)) return 'expired';
    if (session.expiresAt === null) return '';
    const style = { dateStyle: 'short', timeStyle: 'short' } as const;
    return `until ${new Date(session.expiresAt).toLocaleString(undefined, style)}`;
  }

  protected toggle(session: SessionSummary): void {
    this.actions.send('setExpired', session.collection, session.id, !this.isExpired(session));
  }

  protected end({ collection, id, user }: SessionSummary): void {
    void this.actions.attempt(async () =>
      this.actions.offerUndo(
        `Signed ${user} out.`,
        await this.backend.run('removeRow', collection, id),
      ),
    );
  }
}
