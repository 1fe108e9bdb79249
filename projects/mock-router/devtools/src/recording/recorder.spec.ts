import { MockLogEntry } from 'ngx-mock-router';
import { getRoute, setUp } from '../../../src/testing/set-up';
import { logEntry, SITE } from '../testing/log-entry';
import { Recorder } from './recorder';
import { toCall } from './to-call';
import { toMockFiles } from './to-mock-files';

/** Without the meta files. */
async function mockFilesOf(entries: MockLogEntry[]) {
  const { files, skipped } = toMockFiles(await Promise.all(entries.map(toCall)), SITE, false);
  return { files: new Map([...files].filter(([name]) => !name.endsWith('.meta.json'))), skipped };
}

function startRecording() {
  const app = setUp({
    prefix: 'api',
    unmatched: 'pass',
    routes: [getRoute('mocked', () => 'mock'), getRoute('users/me', () => 'mock')],
  });
  const jar = { cookies: 'old=1' };
  const recorder = new Recorder(app.router, { site: () => SITE, cookies: () => jar.cookies });
  recorder.start();
  const real = (
    method: string,
    url: string,
    answer: string | object,
    body?: unknown,
    status = 200,
  ) => {
    const done = app.send(method, url, { body });
    const headers = { 'content-type': 'application/json', 'x-total': '2', 'x-auth-token': 's' };
    app.backend.expectOne(() => true).flush(answer, { status, statusText: 'Status', headers });
    return done;
  };
  return { ...app, recorder, real, jar };
}

describe('a replay', () => {
  it('answers by path, then query, then body, with no request to the backend', async () => {
    const { real, recorder, get, send, backend } = startRecording();
    await real('GET', '/api/list?a=1&b=2', ['first']);
    await real('GET', '/api/list?a=2', ['second']);
    await real('POST', '/graphql', 'one', { query: 1 });
    await real('POST', '/graphql', 'two', { query: 2 }, 409);
    await real('GET', '/api/:odd/*', ['literal']);
    await get('/api/mocked');
    expect(recorder.count()).toBe(5);
    await recorder.startReplay();

    const first = await get('/api/list?b=2&a=1');
    expect(first.body).toEqual(['first']);
    expect([first.headers.get('x-total'), first.headers.get('x-auth-token')]).toEqual(['2', 's']);
    expect((await get('/api/list?a=3')).body).toEqual(['second']);
    expect((await send('POST', '/graphql', { body: { query: 1 } })).body).toBe('one');
    expect((await send('POST', '/graphql', { body: { query: 2 } })).status).toBe(409);
    expect((await get('/api/:odd/*')).body).toEqual(['literal']);
    backend.verify();
  });

  it("lends an answer to another id, and leaves the app's own routes theirs", async () => {
    const { real, recorder, get, router } = startRecording();
    await real('GET', '/api/users/1', ['one']);
    await recorder.startReplay();
    expect((await get('/api/users/me')).body).toBe('mock');
    expect((await get('/api/users/2')).body).toEqual(['one']);
    expect(router.requests().at(-1)?.notes).toEqual([expect.stringContaining('not recorded')]);
  });

  it('sets the cookie that a login set', async () => {
    const { real, recorder, send, jar } = startRecording();
    jar.cookies = 'old=1; user=ann';
    await real('POST', '/api/login', {});
    await recorder.startReplay();
    await send('POST', '/api/login');
    expect(document.cookie).toBe('user=ann');
  });

  it('holds the requests of a reloaded page until its answers are read', async () => {
    const { real, recorder, router, get } = startRecording();
    await real('GET', '/api/list', ['recorded']);
    await recorder.startReplay();
    const [calls, replayed] = [await recorder.calls(), recorder.replayed()];
    recorder.discard();

    const reading = new Promise<typeof calls>((resolve) => setTimeout(() => resolve(calls)));
    void new Recorder(router, { site: () => SITE }).resume(reading, replayed);
    expect((await get('/api/list')).body).toEqual(['recorded']);
  });

  it('has bodies larger than the log keeps', async () => {
    const { real, recorder, get } = startRecording();
    await real('GET', '/api/large', ['x'.repeat(300_000)]);
    await recorder.startReplay();
    expect((await get('/api/large')).body[0]).toHaveLength(300_000);
  });

  it('answers under the scenario "real", and ends with a reset', async () => {
    const { real, recorder, router, get } = startRecording();
    router.scenario('real');
    await real('GET', '/api/mocked', 'real');
    await recorder.startReplay();
    expect((await get('/api/mocked')).body).toBe('real');
    router.reset();
    expect(recorder.isReplaying()).toBe(false);
    expect((await get('/api/mocked')).body).toBe('mock');
  });
});

it('adds the real answers from before it started, once', async () => {
  const { real, recorder, router } = startRecording();
  recorder.stop();
  await real('GET', '/api/early', {});
  recorder.start();
  await real('GET', '/api/late', {});
  recorder.addFrom(router.requests());
  expect((await recorder.calls()).map(({ url }) => url)).toEqual([
    'http://localhost/api/early',
    'http://localhost/api/late',
  ]);
});

it('names the earlier answers that the log has cut short, until they are recorded', async () => {
  const { real, recorder, router } = startRecording();
  const askLarge = () => real('GET', '/api/large', ['x'.repeat(300_000)]);
  recorder.stop();
  await askLarge();
  recorder.start();
  expect(recorder.tooLargeIn(router.requests())).toEqual(['/api/large']);
  await askLarge();
  expect(recorder.tooLargeIn(router.requests())).toEqual([]);
});

it('saves downloads whole, under their extensions', async () => {
  const marked = [239, 187, 191, 97];
  const download = (url: string, type: string) =>
    logEntry(url, {
      responseType: 'blob',
      responseBody: new Blob([new Uint8Array(marked)]),
      responseHeaders: { 'content-type': type },
    });
  const excel = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  const { files } = await mockFilesOf([download('/api/a', 'text/csv'), download('/api/b', excel)]);
  expect([...files].map(([name, content]) => [name, [...Buffer.from(content)]])).toEqual([
    ['mocks/a.GET.200.csv', marked],
    ['mocks/b.GET.200.xlsx', marked],
  ]);
});

it('gives the mocks back when a recording that bypassed them stops', () => {
  const { recorder, router } = startRecording();
  router.setRealityRatio(0.25);
  recorder.bypassMocks(true);
  expect(router.settings().realityRatio).toBe(1);
  recorder.stop();
  expect(router.settings().realityRatio).toBe(0.25);
});

it('names files by the mock-folder convention', async () => {
  const png = new Blob([new Uint8Array([137, 0, 255])]);
  const { files, skipped } = await mockFilesOf([
    logEntry('/api/users/9', { status: 404 }),
    logEntry('/api/users/1', { responseBody: { id: 1 } }),
    logEntry('/api/users/1', { responseBody: { id: 1 } }),
    logEntry('/api/users/2?full=1', { responseBody: { id: 2 } }),
    logEntry('/api/Case'),
    logEntry('/api/case'),
    logEntry('/api/gone', { method: 'DELETE', status: 204, responseBody: null }),
    logEntry('/api/broken', { responseType: 'text', responseBody: '{' }),
    logEntry('/api/odd', { method: 'ODD' }),
    logEntry('https://cdn.example.com:8443/logo', {
      responseType: 'blob',
      responseBody: png,
      responseHeaders: { 'content-type': 'image/png' },
    }),
  ]);
  expect([...files.keys()]).toEqual([
    'mocks/users/[id].GET.404.json',
    'mocks/users/[id](id 1)(default).GET.200.json',
    'mocks/users/[id](id 2 full=1).GET.200.json',
    'mocks/Case.GET.200.json',
    'mocks/case(answer 2).GET.200.json',
    'mocks/gone.DELETE.204.empty',
    'mocks/broken.GET.200.txt',
    'outside-prefix/cdn.example.com_8443/logo.GET.200.png',
  ]);
  expect([...([...files.values()].at(-1) as Uint8Array)]).toEqual([137, 0, 255]);
  expect(skipped).toEqual([expect.stringContaining('"ODD"')]);
});
