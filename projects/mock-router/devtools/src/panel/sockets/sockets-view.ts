import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { FrameRow, SocketRow } from '../../contract/sockets-api';
import { formatBytes, formatShown } from '../../format/format';
import { Grid } from '../list/grid';
import { GridRow } from '../list/grid-row';
import { SearchBox } from '../list/search-box';
import { Backend } from '../runtime/backend';
import { CloseButton } from '../shell/close-button';
import { Focus } from '../shell/focus';
import { Icon } from '../shell/icon';
import { Keys } from '../shell/keys';
import { Viewer } from '../text/viewer';
import { SocketsStore } from './sockets-store';

const SENDERS: Record<FrameRow['from'], string> = { app: 'app', server: 'server', hand: 'by hand' };

@Component({
  selector: 'mr-sockets-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CloseButton, Grid, GridRow, Icon, SearchBox, Viewer],
  templateUrl: './sockets-view.html',
})
export class SocketsView {
  private readonly focus = inject(Focus);
  protected readonly store = inject(SocketsStore);
  protected readonly list = this.store.list;
  protected readonly senders = SENDERS;
  protected readonly formatBytes = formatBytes;

  protected readonly shown = inject(Backend).watch('frame', () => {
    const [socket, frame] = [this.store.current(), this.list.opened()];
    return socket && frame ? [socket.id, frame.id] : false;
  });
  protected readonly summary = computed(() => {
    const { ending, state, route, protocol, frameCount = 0 } = this.store.current() ?? {};
    const frames = formatShown(this.list.items().length, frameCount, 'frame');
    return [ending ?? state, frames, route, protocol].filter(Boolean);
  });

  constructor() {
    inject(Keys).add({
      ' ': () => this.list.toggle(),
      s: () => this.focus.to('.composer input'),
      x: () => this.store.drop(),
      c: () => this.store.clear(),
    });
  }

  protected titleOf({ id, url, state }: SocketRow): string {
    return `${id}. ${url.replace(/^\w+:\/\/[^/]*/, '').slice(0, 80)} (${state})`;
  }

  protected timeOf({ at }: FrameRow): string {
    const time = new Date(at);
    return `${time.toTimeString().slice(0, 8)}.${String(time.getMilliseconds()).padStart(3, '0')}`;
  }

  protected submit(event: Event): void {
    event.preventDefault();
    this.store.send();
  }
}
