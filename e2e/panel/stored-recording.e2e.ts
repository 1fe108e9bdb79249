import { expect } from '@playwright/test';
import { received, test } from './panel-test';

const TAB = '{"version":1,"key":"1-a","count":1,"isRecording":false}';
const CALLS = `[{"method":"GET","url":"ORIGIN/api/stock/7","requestHeaders":[],"requestBody":null,
  "status":200,"headers":[["content-type","application/json"]],"body":"{\\"count\\":9}"}]`;

for (const place of ['IndexedDB', 'sessionStorage']) {
  test(`a recording of version 1 opens from ${place}`, async ({ ui, page }) => {
    await page.goto('/api/users');
    await page.evaluate(
      async ([place, tab, sample]) => {
        const calls = sample.replace('ORIGIN', location.origin);
        sessionStorage['ngx-mock-router:recording'] = tab;
        if (place === 'sessionStorage') {
          const spare = `{"version":1,"key":"1-a","calls":${calls}}`;
          return sessionStorage.setItem('ngx-mock-router:recording-spare', spare);
        }
        const request = indexedDB.open('ngx-mock-router:recordings');
        request.onupgradeneeded = () =>
          request.result
            .createObjectStore('recordings')
            .put({ version: 1, calls: JSON.parse(calls) }, '1-a');
        await new Promise((resolve) => (request.onsuccess = resolve));
        request.result.close();
      },
      [place, TAB, CALLS],
    );
    await ui.open('Requests');
    await ui.button('Replay').click();
    await expect(ui.panel).toContainText('Replaying 1 real answer');
    received.length = 0;
    expect(await ui.send('GET', '/api/stock/7')).toEqual({ status: 200, body: { count: 9 } });
    expect(received).toEqual([]);
  });
}
