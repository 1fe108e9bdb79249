/** @jest-environment node */
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { Guards } from './http/guards';
import { start } from './testing/start';

const MOCKS = {
  'mocks/a.GET.200.json': '1',
  'mocks/a.POST.200.json': '2',
  '_out/secret.txt': 'secret',
};
const FOREIGN = [
  'https://evil.example',
  'http://localhost.evil.example',
  'http://127.0.0.1.evil.example',
  'null',
];

describe('CORS', () => {
  const preflight = {
    'access-control-request-method': 'PUT',
    'access-control-request-headers': 'x-a',
  };

  it('lets local pages call with credentials, and no others', async () => {
    const { send, socket } = await start(MOCKS);
    for (const origin of ['http://localhost:4200', 'https://app.localhost', 'http://[::1]:80']) {
      expect((await send('/a', { headers: { origin } })).headers).toMatchObject({
        'access-control-allow-origin': origin,
        'access-control-allow-credentials': 'true',
        'access-control-expose-headers': 'content-length, content-type',
        vary: 'Origin',
      });
      expect(
        await send('/b', { method: 'OPTIONS', headers: { origin, ...preflight } }),
      ).toMatchObject({
        status: 204,
        headers: { 'access-control-allow-methods': 'PUT', 'access-control-allow-headers': 'x-a' },
      });
    }
    for (const origin of FOREIGN) {
      const { headers } = await send('/a', { headers: { origin } });
      expect(headers['access-control-allow-origin']).toBeUndefined();
      const options = { method: 'OPTIONS', headers: { origin, ...preflight } };
      expect((await send('/a', options)).status).toBe(403);
      await expect(socket('/a', [], { origin })).rejects.toThrow('403');
    }
  });

  it('adds the origins of a list', async () => {
    const { send } = await start(MOCKS, { cors: ['https://app.example/'] });
    const allowed = async (origin: string) =>
      (await send('/a', { headers: { origin } })).headers['access-control-allow-origin'] === origin;
    const origins = ['https://app.example', 'http://localhost:1', 'http://app.example'];
    expect(await Promise.all(origins.map(allowed))).toEqual([true, true, false]);
  });
});

describe('the guards', () => {
  it('refuse control from a foreign page, whatever cors says', async () => {
    const { server, send, socket } = await start(MOCKS, { cors: true });
    for (const origin of FOREIGN) {
      const headers = { origin };
      const answers = await Promise.all([
        send('/__mock-router/scenario', { headers, json: { name: '500' } }),
        send('//__mock-router/requests', { headers }),
        send('/mockaton/reset', { headers, method: 'PATCH' }),
      ]);
      expect(answers.map(({ status }) => status)).toEqual([403, 403, 403]);
      await expect(socket('/__mock-router/port', [], headers)).rejects.toThrow('403');
    }
    expect((await send('/__mock-router/reset')).status).toBe(405);
    expect((await server.settings()).scenario).toBeNull();
  });

  it('refuse a foreign Host on loopback', async () => {
    const { server, send, socket } = await start(MOCKS);
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    for (const host of [
      'evil.example',
      'localhost.evil.example:80',
      'evil.example@localhost',
      '0.0.0.0',
    ]) {
      for (const url of ['/a', '/__mock-router']) {
        expect((await send(url, { headers: { host } })).status).toBe(403);
      }
      await expect(socket('/a', [], { host })).rejects.toThrow('403');
    }
    expect((await send('http://evil.example/a')).status).toBe(403);
    expect((await send('/a', { headers: { host: 'LOCALHOST:4200' } })).status).toBe(200);
  });

  it('on the network, trust a page at the machine’s address, and none with a name for it', () => {
    const guards = Object.assign(new Guards(), { isOnLoopback: false, hostname: '0.0.0.0' });
    const from = (origin: string, host: string) =>
      ({ headers: { origin, host } }) as IncomingMessage;
    guards.checkHost('mocks:3000');
    expect(guards.allows(from('http://192.0.2.1:4200', '192.0.2.1:3000'))).toBe(true);
    expect(guards.allows(from('http://192.0.2.2', '192.0.2.1:3000'))).toBe(false);
    const rebound = from('http://evil.example:3000', 'evil.example:3000');
    expect(() => guards.checkControl(rebound)).toThrow('Only a page on this machine');
  });

  it('refuse a body past the limit, of a known length or not', async () => {
    const { send } = await start(MOCKS, { maxBodyMegabytes: 0.01 });
    const body = Buffer.alloc(2_000_000);
    for (const headers of [{}, { 'transfer-encoding': 'chunked' }] as Record<string, string>[]) {
      expect((await send('/a', { body, headers })).body.message).toContain('larger than 0.01 MB');
      expect((await send('/__mock-router/reset', { body, headers })).status).toBe(413);
    }
    expect((await send('/a', { body: body.subarray(0, 10_000) })).body).toBe(2);
  });

  it('go on after malformed requests', async () => {
    const { raw, get, send } = await start(MOCKS);
    const head = 'HTTP/1.1\r\nHost: localhost\r\n';
    expect(await raw('\x00\x01junk\r\n\r\n')).toMatch(/^HTTP\/1.1 400/);
    expect(await raw(`OPTIONS * ${head}\r\n`)).toMatch(/^HTTP\/1.1 400/);
    await raw(`POST /a ${head}Content-Length: 99\r\n\r\n{`);
    await raw(`POST /a ${head}Transfer-Encoding: chunked\r\n\r\nzz\r\n`);
    await raw(`GET /__mock-router/port ${head}Connection: Upgrade\r\nUpgrade: websocket\r\n\r\n`);
    for (const url of [
      '/%',
      '/%ZZ?%',
      '/%00',
      '/%C0%AF',
      '/__proto__',
      '/__mock-router/constructor',
    ]) {
      expect((await send(url)).status).toBe(404);
    }
    expect(await get('/a')).toBe(1);
  });

  it('read nothing outside the folder', async () => {
    const { server, path, send, messages } = await start(MOCKS);
    symlinkSync(path('_out'), path('mocks/out'));
    symlinkSync(path('_out/secret.txt'), path('mocks/s.GET.200.txt'));
    symlinkSync(path('mocks/a.GET.200.json'), path('mocks/b.GET.200.json'));
    await server.reload();
    const escapes = ['/../_out/secret.txt', '/%2e%2e/_out/secret.txt', '/..%2f_out%2fsecret.txt'];
    for (const url of ['/out/secret.txt', '/s', ...escapes])
      expect((await send(url)).status).toBe(404);
    expect((await send('/b')).body).toBe(1);
    expect(messages.join()).toContain('This link leads out of the mock folder');
  });

  it('write nothing while read-only', async () => {
    const { server, patch, path } = await start(MOCKS);
    expect((await patch('write-mock', ['b.GET.200.json', '1'])).status).toBe(403);
    expect((await patch('delete-mock', 'a.GET.200.json')).status).toBe(403);
    expect((await patch('collect-proxied', true)).status).toBe(403);
    await expect(server.writeMock('b.txt', '')).rejects.toThrow('--no-read-only');
    expect(readdirSync(path('mocks'))).toHaveLength(2);
  });

  it('write nothing outside the folder', async () => {
    const { server, patch, path, get } = await start(MOCKS, { readOnly: false });
    await server.writeMock('in/b.GET.200.json', '3');
    expect(await get('/in/b')).toBe(3);
    await server.deleteMock('in/b.GET.200.json');
    expect(existsSync(path('mocks/in/b.GET.200.json'))).toBe(false);

    symlinkSync(path('_out'), path('mocks/out'));
    symlinkSync(path('_out/secret.txt'), path('mocks/s.txt'));
    symlinkSync(path('_out/new'), path('mocks/dangling'));
    const paths = ['../_out/secret.txt', 'in/../../x', '..\\x', path('_out/secret.txt'), 'x\0'];
    for (const file of [
      ...paths,
      'out/secret.txt',
      'out/a/b',
      's.txt',
      'dangling',
      '.git/config',
    ]) {
      expect([file, (await patch('write-mock', [file, 'x'])).status]).toEqual([file, 403]);
      expect([file, (await patch('delete-mock', file)).status]).toEqual([file, 403]);
    }
    expect(readdirSync(path('_out'))).toEqual(['secret.txt']);
    expect(readFileSync(path('_out/secret.txt'), 'utf8')).toBe('secret');
  });
});
