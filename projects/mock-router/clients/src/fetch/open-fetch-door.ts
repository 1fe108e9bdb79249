import { Subscription } from 'rxjs';
import { send } from '../door/send';
import type { Entrance } from '../entrance/entrance';
import { patch } from '../globals/patch';
import { hasFetch } from '../upstream/has-fetch';
import { FetchReceiver } from './fetch-receiver';
import { defineFetchedResponse } from './fetched-response';
import { type FetchArgs, readFetch } from './read-fetch';
import { watchFetch } from './watch-fetch';

export function openFetchDoor(entrance: Entrance): void {
  if (!hasFetch()) return;
  const responseClass = defineFetchedResponse();
  patch<FetchArgs, Promise<Response>, unknown>(globalThis, 'fetch', (args, next) => {
    const asked = readFetch(args, entrance);
    if (!asked) return next(...args);
    return new Promise((resolve, reject) => {
      const interest = new Subscription();
      const receiver = new FetchReceiver(asked, responseClass, resolve, reject, interest);
      const passOn = (): ReturnType<typeof watchFetch> => {
        receiver.release();
        const response = next(...asked.args);
        return watchFetch(response, asked.signal, { resolve, reject }, interest);
      };
      // A real fetch does not count against the zone's stability either.
      entrance.zone.runOutsideAngular(() =>
        send(asked.call, { entrance, receiver, passOn }, interest),
      );
    });
  });
}
