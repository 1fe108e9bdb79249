import { SpareCopy } from './spare-copy';

const call = (body: string | Uint8Array, requestBody: unknown = null) => ({
  method: 'POST',
  url: 'http://localhost/api/a',
  requestHeaders: [['accept', '*/*']] as const,
  requestBody,
  status: 200,
  headers: [],
  body,
});
const afterReload = (key = 'a') => new SpareCopy(window, key).read();

afterEach(() => sessionStorage.clear());

it('gives text and bytes back as they were, to its own recording alone', () => {
  const calls = [call('zoë', { id: 1 }), call(new Uint8Array([137, 0, 255])), call('')];
  new SpareCopy(window, 'a').write(calls);
  expect(afterReload()).toEqual(calls);
  expect(afterReload('b')).toBeUndefined();
});

it.each([
  ['is empty', []],
  ['has large answers', [call('x'.repeat(600_000)), call(new Uint8Array(600_000))]],
  ['has a large request', [call('', ['x'.repeat(1_000_000)])]],
])('leaves nothing, not even an older copy, of a recording that %s', (_, calls) => {
  new SpareCopy(window, 'a').write([call('older')]);
  new SpareCopy(window, 'a').write(calls);
  expect(sessionStorage).toHaveLength(0);
});
