import { reply } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const route = getRoute('user/:id', () => reply(404, 'none'));

describe('logging', () => {
  let group: jest.SpyInstance;
  beforeEach(() => {
    listenTo('log');
    group = jest.spyOn(console, 'groupCollapsed').mockImplementation(() => undefined);
    jest.spyOn(console, 'groupEnd').mockImplementation(() => undefined);
  });

  it('prints one collapsed group for each answer, in which a % is no format', async () => {
    await setUp({ routes: [route], logResponse: undefined }).get('/user/%c3%a9');
    expect(group.mock.calls).toEqual([['[mock-router] GET /user/%%c3%%a9 → 404']]);
    expect(console.groupEnd).toHaveBeenCalledTimes(1);
  });

  it('prints headers and bodies as plain values', async () => {
    await setUp({ routes: [route], logResponse: undefined }).get('/user/1', {
      headers: { A: 'b' },
    });
    expect(jest.mocked(console.log).mock.calls.slice(1)).toEqual([
      ['Request', { query: { id: '1' }, headers: { a: 'b' }, body: null }],
      ['Response', { headers: {}, body: 'none' }],
    ]);
  });

  it('is replaced by logResponse', async () => {
    const logResponse = jest.fn();
    await setUp({ routes: [route], logResponse }).get('/user/1');
    const [[logged, request, response]] = logResponse.mock.calls;
    expect(logged).toBe(route);
    expect([request.query, response.status, response.body]).toEqual([{ id: '1' }, 404, 'none']);
    expect(group).not.toHaveBeenCalled();
  });

  it('does not cost the app its answer where logResponse throws', async () => {
    const errors = listenTo('error');
    const { get } = setUp({ routes: [route], logResponse: () => JSON.parse('{') });
    expect((await get('/user/1')).status).toBe(404);
    expect(errors()).toEqual([expect.stringContaining('logResponse threw')]);
  });
});
