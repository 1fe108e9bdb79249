import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { collection, MockRoute, provideMockRoutes, ɵnote } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const ok = () => 'ok';
const enter = (...routes: MockRoute[]) =>
  createEnvironmentInjector([provideMockRoutes(routes)], TestBed.inject(EnvironmentInjector));

describe('a route that another one hides', () => {
  const heroes = collection('heroes', [{ id: 1 }]);
  const fixed = getRoute('heroes', ok, { variants: { default: { handler: ok, preview: ok } } });

  it('names the winner, for as long as that is on', () => {
    const { router } = setUp({ routes: [heroes, getRoute('heroes', ok)] });
    const hidden = () =>
      router.routes().flatMap(({ id, hiddenBy }) => (hiddenBy ? [[id, hiddenBy]] : []));
    expect(hidden()).toEqual([['GET heroes #2', 'GET heroes']]);
    router.setEnabled(router.routes()[0], false);
    expect(hidden()).toEqual([]);
    const remove = router.add(getRoute('heroes/{any}', ok));
    expect(hidden()).toEqual([['GET heroes/:id', 'GET heroes/{any}']]);
    remove();
    expect(hidden()).toEqual([]);
  });

  it('gets one warning where a fixed answer hides a collection, and the answer still wins', async () => {
    const warnings = listenTo('warn');
    const { get } = setUp({ routes: [heroes] });
    enter(fixed);
    enter(getRoute('other', ok));
    expect(warnings()).toEqual([expect.stringContaining('"GET heroes #2" has a fixed answer')]);
    expect((await get('/heroes')).body).toBe('ok');
  });

  it('gets none where code answers in place of a collection', () => {
    const warnings = listenTo('warn');
    setUp({ routes: [heroes, getRoute('heroes', ok)] });
    expect(warnings()).toEqual([]);
  });
});

it.each(['files/{*path}', 'users/{id:int}', 'users/{id'])(
  'warns that %s has no parameter',
  (url) => {
    const warnings = listenTo('warn');
    setUp({ routes: [getRoute(url, ok), getRoute('%7Bliteral', ok)] });
    expect(warnings()).toEqual([expect.stringContaining(`"GET ${url}" has a brace`)]);
  },
);

describe('a lazy route whose "when" is a function', () => {
  const forRole = (role: string) =>
    getRoute('me', () => role, { when: ({ query }) => query['as'] === role });

  it('is listed once, however often it is rebuilt', async () => {
    const { get, router } = setUp({ routes: [] });
    enter(forRole('a'), forRole('b')).destroy();
    enter(forRole('a'), forRole('b'));
    enter(forRole('a'), forRole('b'));
    expect([(await get('/me?as=a')).body, (await get('/me?as=b')).body]).toEqual(['a', 'b']);
    expect(router.routes().map(({ id, hits }) => [id, hits['default']])).toEqual([
      ['GET me', 1],
      ['GET me #2', 1],
    ]);
  });

  it('still answers where only the values in its functions differ from an earlier one', async () => {
    const { get, router } = setUp({ routes: [] });
    enter(forRole('a'));
    enter(forRole('b'));
    expect((await get('/me?as=b')).body).toBe('b');
    router.select('GET me', '500');
    expect((await get('/me?as=b')).status).toBe(500);
  });
});

describe('a generated route with a contract', () => {
  const generated = {
    ...getRoute('pets/{petId}', () => 'generated'),
    ɵcontract: (_: unknown, { body }: { body: unknown }, context: never) =>
      ɵnote(context, `saw ${body}`),
  };

  it('gives way to a hand-written one, and is shown its answers', async () => {
    const warnings = listenTo('warn');
    const { get, router } = setUp({ routes: [generated, getRoute('pets/:id', () => 'own')] });
    expect((await get('/pets/1')).body).toBe('own');
    router.scenario('500');
    await get('/pets/1');
    expect([router.requests().map(({ notes }) => notes), warnings()]).toEqual([
      [['saw own'], undefined],
      [],
    ]);
  });
});
