import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { DataView } from '../data/data-view';
import { RequestsView } from '../requests/requests-view';
import { RoutesView } from '../routes/routes-view';
import { Backend } from '../runtime/backend';
import { Notices } from '../runtime/notices';
import { PANEL_HOST } from '../runtime/panel-host';
import { SettingsStore } from '../settings/settings-store';
import { SettingsView } from '../settings/settings-view';
import { Actions } from '../shell/actions';
import { CloseButton } from '../shell/close-button';
import { Focus } from '../shell/focus';
import { Icon } from '../shell/icon';
import { isTextField, Keys } from '../shell/keys';
import { Preferences, VIEWS } from '../shell/preferences';
import { Tabs } from '../shell/tabs';
import { SocketsStore } from '../sockets/sockets-store';
import { SocketsView } from '../sockets/sockets-view';
import { KeyHelp } from './key-help';
import { Resizer } from './resizer';

/** The frame around the views. */
@Component({
  selector: 'mr-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [
    CloseButton,
    DataView,
    Icon,
    KeyHelp,
    RequestsView,
    Resizer,
    RoutesView,
    SettingsView,
    SocketsView,
    Tabs,
  ],
  templateUrl: './panel.html',
  host: { '(keydown)': 'onKey($event)' },
})
export class Panel {
  private readonly backend = inject(Backend);
  private readonly actions = inject(Actions);
  private readonly focus = inject(Focus);
  private readonly keys = inject(Keys);
  protected readonly host = inject(PANEL_HOST);
  protected readonly preferences = inject(Preferences);
  protected readonly notices = inject(Notices);
  private readonly hasSockets = inject(SocketsStore).isRelevant;
  protected readonly views = computed(() =>
    VIEWS.filter(
      (view) => view !== 'Sockets' || this.hasSockets() || view === this.preferences.view(),
    ),
  );
  protected readonly showsHelp = signal(false);
  protected readonly changes = inject(SettingsStore).changes;
  protected readonly place = computed(() =>
    this.host.fillsPage ? 'page' : this.preferences.dock(),
  );
  protected readonly otherDock = computed(() =>
    this.preferences.dock() === 'bottom' ? 'right' : 'bottom',
  );

  constructor() {
    // Among the routes, 5 stands for 500.
    const viewKeys = VIEWS.map((view, i) => [
      view === 'Sockets' ? 'w' : i + 1,
      () => this.goTo(view),
    ]);
    this.keys.add({
      ...Object.fromEntries(viewKeys),
      '?': () => this.toggleHelp(),
      Escape: () => (this.showsHelp() ? this.toggleHelp() : this.close()),
    });
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && isTextField(event.target)) {
      event.preventDefault();
      this.focus.toMain();
    }
    this.keys.handle(event);
  }

  protected show(view: (typeof VIEWS)[number]): void {
    this.showsHelp.set(false);
    this.preferences.view.set(view);
  }

  protected goTo(view: (typeof VIEWS)[number]): void {
    this.show(view);
    this.focus.toMain();
  }

  protected toggleHelp(): void {
    this.showsHelp.update((shows) => !shows);
    this.focus.toMain();
  }

  protected copyLink(): void {
    void this.actions.attempt(async () =>
      this.actions.copy(await this.backend.run('shareLink'), 'a link to this state'),
    );
  }

  protected undo(change: number): void {
    this.notices.tell(null);
    this.actions.send('undo', change);
  }

  private close(): void {
    if (!this.host.fillsPage) this.host.close();
  }
}
