import { computed, inject, Injectable, signal } from '@angular/core';
import type { SocketRow } from '../../contract/sockets-api';
import { ListModel } from '../list/list-model';
import { Backend } from '../runtime/backend';
import { Actions } from '../shell/actions';
import { Preferences } from '../shell/preferences';

/** The connections, the frames of one of them, and what is typed for it. */
@Injectable({ providedIn: 'root' })
export class SocketsStore {
  private readonly backend = inject(Backend);
  private readonly actions = inject(Actions);
  private readonly view = inject(Preferences).view;
  /** As it was when it was picked. An address alone stands for its newest connection. */
  private readonly picked = signal<Partial<SocketRow> | undefined>(undefined);

  readonly isRelevant = this.backend.watch('hasSockets', () => []);
  readonly sockets = this.backend.watch('sockets', () => this.view() === 'Sockets' && []);
  /** One that closes on screen gives way to the app's next attempt at its address. */
  readonly current = computed(() => {
    const newestFirst = [...(this.sockets() ?? [])].reverse();
    const picked = this.picked();
    const same = newestFirst.find(({ id }) => id === picked?.id);
    if (same && (same.state !== 'closed' || picked?.state === 'closed')) return same;
    const isSuccessor = ({ url }: SocketRow): boolean => pathOf(url) === pathOf(picked?.url);
    return (
      newestFirst.find(isSuccessor) ??
      newestFirst.find(({ state }) => state === 'open') ??
      newestFirst.at(0)
    );
  });
  readonly frames = this.backend.watch('frames', () => {
    const current = this.view() === 'Sockets' && this.current();
    return current ? [current.id] : false;
  });
  readonly list = new ListModel(
    computed(() => this.frames() ?? []),
    ({ id }) => id,
    ({ from, text }) => `${from} ${text}`,
  );
  readonly draft = signal('');

  show(url: string): void {
    this.picked.set({ url });
    this.list.activeKey.set(undefined);
    this.view.set('Sockets');
  }

  pick(id: number): void {
    this.picked.set(this.sockets()?.find((socket) => socket.id === id));
    this.list.activeKey.set(undefined);
  }

  send(): void {
    const id = this.hold();
    if (id) this.actions.send('sendFrame', id, this.draft());
  }

  drop(): void {
    const id = this.hold();
    this.list.activeKey.set(undefined);
    if (id) this.actions.send('dropSocket', id);
  }

  clear(): void {
    this.actions.send('clearFrames');
  }

  /** Stays on the connection that is shown, whatever others open. */
  private hold(): number | undefined {
    const current = this.current();
    this.picked.set(current);
    return current?.id;
  }
}

/** A client may put a new token into the query of each attempt. */
function pathOf(url = ''): string {
  return url.split('?')[0];
}
