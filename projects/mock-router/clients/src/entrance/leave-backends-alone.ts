import { FetchBackend, HttpBackend, HttpXhrBackend } from '@angular/common/http';
import { inject } from '@angular/core';
import { Observable } from 'rxjs';
import { patch } from '../globals/patch';
import { unpatched } from '../globals/unpatched';

/**
 * What reaches a backend of Angular has been through the pipeline, or is meant to avoid it, and
 * must not enter by `fetch` or XHR. A backend calls those as it is subscribed to, however long the
 * interceptors before it have taken.
 */
export function leaveBackendsAlone(): void {
  const own = inject(HttpBackend, { optional: true });
  const isCustom = own && !(own instanceof FetchBackend || own instanceof HttpXhrBackend);
  for (const backend of [FetchBackend.prototype, HttpXhrBackend.prototype, isCustom && own]) {
    if (!backend) continue;
    patch<unknown[], Observable<unknown>, unknown>(backend, 'handle', (args, next) => {
      const events = unpatched(() => next(...args));
      return new Observable((app) =>
        unpatched(() =>
          events.subscribe({
            // The first event comes at once, and what the app calls on hearing it is its own call.
            next: (event) => unpatched(() => app.next(event), false),
            error: (error: unknown) => unpatched(() => app.error(error), false),
            complete: () => unpatched(() => app.complete(), false),
          }),
        ),
      );
    });
  }
}
