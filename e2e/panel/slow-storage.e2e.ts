import { expect, type Page } from '@playwright/test';
import { received, test } from './panel-test';

/** Keeps the recordings' database busy until the page is left, as a slow disk may. */
function hold(page: Page, at: 'opening' | 'writing'): Promise<unknown> {
  return page.evaluate(
    (at) =>
      new Promise((resolve) => {
        const spin = (store: IDBObjectStore) => (store.count().onsuccess = () => spin(store));
        const request = indexedDB.open('ngx-mock-router:recordings');
        request.onupgradeneeded = () => {
          const store = request.result.createObjectStore('recordings');
          if (at === 'opening') resolve(void spin(store));
        };
        request.onsuccess = () => {
          const transaction = request.result.transaction('recordings', 'readwrite');
          resolve(void spin(transaction.objectStore('recordings')));
        };
      }),
    at,
  );
}

const tabStorage = (page: Page) => page.evaluate(() => JSON.stringify({ ...sessionStorage }));

for (const [at, query] of [
  ['opening', ''],
  ['writing', ''],
  ['writing', '?zone'],
] as const) {
  test(`a recording outlasts a page that is left while IndexedDB is ${at} ${query}`, async ({
    ui,
    page,
  }) => {
    await ui.open('Requests', query);
    await hold(page, at);
    // Nor may it depend on a script that is still on its way.
    await page.route('**/*.js', () => undefined);
    await ui.button('Record').click();
    await ui.send('GET', '/api/stock/7', { headers: { authorization: 'Bearer header-secret' } });
    await expect(ui.panel).toContainText('Recording 1 real answer');

    await page.goto('/api/stock/7');
    expect(await tabStorage(page)).toContain('stock/7');
    expect(await tabStorage(page)).not.toContain('secret');

    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await ui.visit(query);
    await expect(ui.panel).toContainText('Recording 1 real answer');
    await expect.poll(() => tabStorage(page)).not.toContain('stock/7');

    await ui.visit(query);
    await ui.button('Replay').click();
    await expect(ui.panel).toContainText('Replaying 1 real answer');
    received.length = 0;
    expect(await ui.send('GET', '/api/stock/7')).toMatchObject({ body: { count: 3 } });
    expect(received).toEqual([]);
  });
}
