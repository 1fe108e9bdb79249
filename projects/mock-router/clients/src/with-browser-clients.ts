import { inject } from '@angular/core';
import { type MockRouterFeature, ɵPage as Page } from 'ngx-mock-router';
import { Entrance } from './entrance/entrance';
import { leaveBackendsAlone } from './entrance/leave-backends-alone';
import { openEventSourceDoor } from './event-source/open-event-source-door';
import { openFetchDoor } from './fetch/open-fetch-door';
import { openWebSocketDoor } from './web-socket/open-web-socket-door';
import { openXhrDoor } from './xhr/open-xhr-door';

/** Each runs in an injection context, and patches what its kind of caller uses. */
const DOORS: readonly ((entrance: Entrance) => void)[] = [
  leaveBackendsAlone,
  openFetchDoor,
  openXhrDoor,
  openEventSourceDoor,
  openWebSocketDoor,
];

/**
 * Lets the routes answer `fetch`, `XMLHttpRequest`, `EventSource` and `WebSocket` as they answer
 * `HttpClient`. On the server it does nothing, since all renders share the globals.
 *
 * @example
 * provideMockRouter({ routes }, withBrowserClients())
 */
export function withBrowserClients(): MockRouterFeature {
  return {
    name: 'withBrowserClients',
    start: () => {
      if (!inject(Page).document) return;
      const entrance = new Entrance();
      for (const open of DOORS) open(entrance);
    },
  };
}
