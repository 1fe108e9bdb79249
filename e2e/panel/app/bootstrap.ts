// An app for the panel's tests. Its query picks the set-up: ?zone, ?large, ?related, ?headless.
import { HttpClient, HttpErrorResponse, provideHttpClient } from '@angular/common/http';
import {
  type ApplicationRef,
  Component,
  type DoCheck,
  inject,
  NgZone,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideMockRouter } from 'ngx-mock-router';
import { withDevtools } from 'ngx-mock-router/devtools';
import { catchError, lastValueFrom, of } from 'rxjs';
import { relatedRoutes } from './related-routes';
import { largeRoutes, routes } from './routes';

type Options = Parameters<HttpClient['request']>[2];

declare global {
  interface Window {
    app: ApplicationRef;
    send(
      method: string,
      url: string,
      options?: Options,
    ): Promise<{ status: number; body: unknown }>;
    appChecks: number;
    appKeys: string[];
    handlerRuns: number;
  }
}

Object.assign(window, { appChecks: 0, appKeys: [], handlerRuns: 0 });

@Component({
  selector: 'app-root',
  template: `
    <main>
      <h1>Team</h1>
      <p role="note">{{ team() }}</p>
      <input aria-label="Comment" />
    </main>
  `,
  host: { '(document:keydown)': 'note($event)' },
})
class App implements DoCheck {
  protected readonly team = signal('Loading');

  constructor() {
    inject(HttpClient)
      .get<unknown[]>('/api/users')
      .subscribe({
        next: (users) => this.team.set(users.length ? `${users.length} users` : 'No users yet'),
        error: () => this.team.set('Could not load the users'),
      });
  }

  ngDoCheck(): void {
    window.appChecks++;
  }

  protected note({ key }: KeyboardEvent): void {
    window.appKeys.push(key);
  }
}

const query = new URLSearchParams(location.search);
if (query.has('zone')) await import('zone.js');

const app = await bootstrapApplication(App, {
  providers: [
    query.has('zone') ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
    provideHttpClient(),
    provideMockRouter(
      {
        prefix: 'api',
        routes: [
          routes,
          query.has('large') ? largeRoutes() : [],
          query.has('related') ? relatedRoutes() : [],
        ],
        delay: 0,
        logResponse: false,
        cookies: { admin: 'role=admin' },
      },
      withDevtools({ panel: !query.has('headless') }),
    ),
  ],
});

window.send = async (method, url, options) => {
  const response = app.injector
    .get(HttpClient)
    .request(method, url, { ...options, observe: 'response' })
    .pipe(catchError(({ status, error }: HttpErrorResponse) => of({ status, body: error })));
  const { status, body } = await app.injector.get(NgZone).run(() => lastValueFrom(response));
  return { status, body };
};
window.app = app;
