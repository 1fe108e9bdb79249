import { computed, DOCUMENT, effect, inject, Injectable, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { MockRouter } from 'ngx-mock-router';
import { Session, SESSION_COOKIE } from '../../app/session/session';
import { orders, STARTING_ORDERS } from '../orders';
import { sampleOrders } from '../sample-orders';
import { clerk, cookieFor, session as sessions } from '../session';
import { BACKEND_STATES, type BackendState } from './backend-states';
import { ScreenReloader } from './screen-reloader';

const LARGE = 10_000;

/** Puts the mock backend into a state, and tells which one it is in, whoever changed it. */
@Injectable({ providedIn: 'root' })
export class BackendSwitch {
  private readonly mocks = inject(MockRouter);
  private readonly document = inject(DOCUMENT);
  private readonly session = inject(Session);

  private readonly isLarge = computed(() =>
    this.mocks.collections().some(({ count }) => count > LARGE / 2),
  );

  readonly current = computed(() => {
    const { scenario, delay } = this.mocks.settings();
    const user = this.session.user()?.role ?? 'signed out';
    const isPickedByHand = this.mocks
      .routes()
      .some(({ variant }) => variant !== 'default' && variant !== scenario);
    if (isPickedByHand) return undefined;
    return BACKEND_STATES.find(
      (state) =>
        (state.scenario ?? null) === scenario &&
        (state.delay ?? null) === delay &&
        (state.user ?? 'clerk') === user &&
        !!state.isLarge === this.isLarge(),
    );
  });

  constructor() {
    const router = inject(Router);
    const screen = inject(ScreenReloader);
    this.welcomeNewcomer();
    effect(() => {
      this.mocks.settings();
      untracked(() => {
        this.welcomeNewcomer();
        if (router.navigated) screen.reload();
      });
    });
  }

  enter({ scenario, delay, user, isLarge = false }: BackendState): void {
    this.mocks.scenario(scenario ?? null);
    this.mocks.setDelay(delay ?? null);
    // The panel may have expired the session that a preset stands for.
    this.mocks.collection(sessions).clear();
    this.mocks.selectCookie(user ?? null);
    if (!user) this.document.cookie = cookieFor(clerk);
    if (isLarge !== this.isLarge()) this.resize(isLarge);
  }

  /** Adds or removes the older orders, and leaves the starting ones as the visitor edited them. */
  private resize(isLarge: boolean): void {
    const rows = this.mocks.collection(orders);
    const kept = rows.where((row) => STARTING_ORDERS.some(({ id }) => id === row.id));
    const older = isLarge ? sampleOrders(LARGE - kept.length, STARTING_ORDERS.length) : [];
    rows.replaceAll([...kept, ...older]);
  }

  /** A visitor starts as the clerk. Signing out leaves an empty cookie, and so it lasts. */
  private welcomeNewcomer(): void {
    if (!this.document.cookie.includes(`${SESSION_COOKIE}=`))
      this.document.cookie = cookieFor(clerk);
    this.session.refresh();
  }
}
