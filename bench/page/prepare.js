// One page runs one contender, since Mirage and MSW take over the page's network.
import { HttpClient, provideHttpClient, withNoXsrfProtection } from '@angular/common/http';
import { createApplication } from '@angular/platform-browser';
import { firstValueFrom } from 'rxjs';

const CONTENDERS = {
  floor: () => import('./floor.js'),
  router: () => import('./router.js'),
  fetchFloor: () => import('./fetch-floor.js'),
  fetchRouter: () => import('./fetch-router.js'),
  relations: () => import('./relations.js'),
  inMemory: () => import('./in-memory.js'),
  mirage: () => import('./mirage.js'),
  msw: () => import('./msw.js'),
};

const rowOf = (id) => ({ id, name: `User ${id}`, email: `user${id}@example.com`, active: true });

/** Sets up a case, checks its answer, and returns the function that times `count` requests. */
export async function prepare({ contender, path, rows = 10, action = 'get', ...options }) {
  const users = Array.from({ length: rows }, (_, i) => rowOf(i + 1));
  const { provide, expected = () => users.at(-1) } = await CONTENDERS[contender]();
  // For a write, Angular's XSRF step reads document.cookie, which would be most of the time taken.
  const features = action === 'get' ? [] : [withNoXsrfProtection()];
  const providers = [provideHttpClient(...features), await provide({ users, ...options })];
  const http = (await createApplication({ providers })).injector.get(HttpClient);

  let serial = 0;
  const actions = {
    get: () => firstValueFrom(http.get(path.replace('{n}', serial++))),
    fetch: async () => (await fetch(path.replace('{n}', serial++))).json(),
    update: () => firstValueFrom(http.patch(path, { active: true })),
    'update and get': async () => {
      await firstValueFrom(http.patch('/api/users/1', { active: true }));
      return firstValueFrom(http.get(path));
    },
    'delete and insert': async () => {
      await firstValueFrom(http.delete(path));
      return firstValueFrom(http.post('/api/users', users.at(-1)));
    },
  };
  const ask = actions[action];
  const answer = JSON.stringify(await ask());
  if (answer !== JSON.stringify(expected(users, path)))
    throw new Error(`${contender} answered ${answer}.`);

  return async (count) => {
    const start = performance.now();
    for (let i = 0; i < count; i++) await ask();
    return ((performance.now() - start) * 1000) / count;
  };
}
