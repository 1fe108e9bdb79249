import {
  HTTP_INTERCEPTORS,
  HttpClient,
  HttpClientModule,
  HttpInterceptor,
  HttpInterceptorFn,
  httpResource,
  provideHttpClient,
  withInterceptors,
  withInterceptorsFromDi,
  withRequestsMadeViaParent,
} from '@angular/common/http';
import {
  HttpClientTestingModule,
  HttpTestingController,
  provideHttpClientTesting,
} from '@angular/common/http/testing';
import {
  ApplicationInitStatus,
  ApplicationRef,
  createEnvironmentInjector,
  createNgModule,
  effect,
  EnvironmentInjector,
  inject,
  InjectionToken,
  NgModule,
  provideAppInitializer,
  provideEnvironmentInitializer,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import { TestBed, TestModuleMetadata } from '@angular/core/testing';
import { catchError, firstValueFrom, of, retry } from 'rxjs';
import {
  MockConfig,
  MockRouter,
  MockRouterModule,
  provideMockRouter,
  provideMockRoutes,
  reply,
  sequence,
} from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const config: MockConfig = {
  delay: 0,
  logResponse: false,
  routes: [
    getRoute('whoami', ({ headers }) => headers.getAll('Authorization') ?? []),
    getRoute('private', () => reply(401)),
    getRoute(
      'flaky',
      sequence(
        () => reply(503),
        () => 'recovered',
      ),
    ),
  ],
};
const mocks = () => provideMockRouter(config);
const rootModule = () => MockRouterModule.forRoot(config);

const signAs =
  (name: string): HttpInterceptorFn =>
  (request, next) =>
    next(request.clone({ headers: request.headers.append('Authorization', name) }));
const legacy: HttpInterceptor = {
  intercept: (request, next) => signAs('app')(request, (r) => next.handle(r)),
};
const classBased = { provide: HTTP_INTERCEPTORS, useValue: legacy, multi: true };
const functional = () => withInterceptors([signAs('app')]);

const ask = (url: string, http = TestBed.inject(HttpClient)) => firstValueFrom(http.get(url));
const child = (...providers: Parameters<typeof createEnvironmentInjector>[0]) =>
  createEnvironmentInjector(providers, TestBed.inject(EnvironmentInjector));

describe("the mock answers after the app's interceptors", () => {
  const setUps: Record<string, () => TestModuleMetadata> = {
    'provideHttpClient() first': () => ({ providers: [provideHttpClient(functional()), mocks()] }),
    'provideHttpClient() last': () => ({ providers: [mocks(), provideHttpClient(functional())] }),
    'forRoot() beside provideHttpClient()': () => ({
      imports: [rootModule()],
      providers: [provideHttpClient(functional())],
    }),
    'withInterceptorsFromDi()': () => ({
      providers: [mocks(), provideHttpClient(withInterceptorsFromDi()), classBased],
    }),
    'HttpClientModule first': () => ({
      imports: [HttpClientModule, rootModule()],
      providers: [classBased],
    }),
    'HttpClientModule last': () => ({
      imports: [rootModule(), HttpClientModule],
      providers: [classBased],
    }),
  };
  it.each(Object.keys(setUps))('with %s', async (name) => {
    TestBed.configureTestingModule(setUps[name]());
    expect(await ask('/whoami')).toEqual(['app']);
  });

  const testingSetUps: Record<string, () => TestModuleMetadata> = {
    'HttpClientTestingModule first': () => ({
      imports: [HttpClientTestingModule, rootModule()],
      providers: [classBased],
    }),
    'HttpClientTestingModule last': () => ({
      imports: [rootModule(), HttpClientTestingModule],
      providers: [classBased],
    }),
    'provideHttpClientTesting() first': () => ({
      providers: [provideHttpClient(functional()), provideHttpClientTesting(), mocks()],
    }),
    'provideHttpClientTesting() last': () => ({
      providers: [mocks(), provideHttpClient(functional()), provideHttpClientTesting()],
    }),
  };
  it.each(Object.keys(testingSetUps))(
    'with %s, where a miss reaches the controller',
    async (name) => {
      TestBed.configureTestingModule(testingSetUps[name]());
      expect(await ask('/whoami')).toEqual(['app']);
      const miss = ask('/elsewhere');
      TestBed.inject(HttpTestingController).expectOne('/elsewhere').flush('real');
      expect(await miss).toBe('real');
      TestBed.inject(HttpTestingController).verify();
    },
  );

  it("in a lazy route's own client", async () => {
    TestBed.configureTestingModule({ providers: [provideHttpClient(functional()), mocks()] });
    const http = child(provideHttpClient(withInterceptors([signAs('lazy')]))).get(HttpClient);
    expect(await ask('/whoami', http)).toEqual(['lazy']);
  });

  it("once, and after the parent's too, with withRequestsMadeViaParent()", async () => {
    TestBed.configureTestingModule({ providers: [provideHttpClient(functional()), mocks()] });
    const client = provideHttpClient(
      withInterceptors([signAs('lazy')]),
      withRequestsMadeViaParent(),
    );
    expect(await ask('/whoami', child(client).get(HttpClient))).toEqual(['lazy', 'app']);
    expect(TestBed.inject(MockRouter).requests()).toHaveLength(1);
  });

  it('so that an error interceptor sees the 401, and a retry runs the handler again', async () => {
    const resilient: HttpInterceptorFn = (request, next) =>
      next(request).pipe(
        retry(1),
        catchError(({ status }) => of(reply(200, `saw ${status}`))),
      );
    TestBed.configureTestingModule({
      providers: [mocks(), provideHttpClient(withInterceptors([resilient]))],
    });
    expect([await ask('/private'), await ask('/flaky')]).toEqual(['saw 401', 'recovered']);
  });
});

describe('the mock answers', () => {
  it.each([provideZoneChangeDetection, provideZonelessChangeDetection])(
    'an httpResource, and the app is stable only then, under %p',
    async (provideMode) => {
      // Angular warns that zone.js, which the other specs need, is loaded.
      listenTo('warn');
      TestBed.configureTestingModule({
        providers: [
          provideMode(),
          provideHttpClient(functional()),
          provideMockRouter({ ...config, delay: 20 }),
        ],
      });
      const resource = TestBed.runInInjectionContext(() => httpResource(() => '/whoami'));
      TestBed.tick();
      await TestBed.inject(ApplicationRef).whenStable();
      expect(resource.value()).toEqual(['app']);
    },
  );

  it('an app initializer', async () => {
    let answer: unknown;
    const load = provideAppInitializer(
      async () => void (answer = await ask('/whoami', inject(HttpClient))),
    );
    TestBed.configureTestingModule({ providers: [load, provideHttpClient(functional()), mocks()] });
    await TestBed.inject(ApplicationInitStatus).donePromise;
    expect(answer).toEqual(['app']);
  });

  it("an initializer that runs before the router's own, with the features started", async () => {
    let answer: unknown;
    const early = provideEnvironmentInitializer(
      () => (answer = ask('/whoami', inject(HttpClient))),
    );
    const feature = {
      name: 'withOverride',
      start: () => inject(MockRouter).add(getRoute('whoami', () => 'feature')),
    };
    TestBed.configureTestingModule({
      providers: [early, provideHttpClient(), provideMockRouter(config, feature)],
    });
    TestBed.inject(HttpClient);
    expect(await answer).toBe('feature');
  });

  it("an effect, which the handler's signals do not run again", () => {
    const read = signal(0);
    const handler = jest.fn(() => read());
    const { http, router } = setUp({ routes: [getRoute('x', handler)] });
    TestBed.runInInjectionContext(() => effect(() => http.get('/x').subscribe()));
    router.requests();
    TestBed.tick();
    read.set(1);
    TestBed.tick();
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('nothing while it is disabled', () => {
    const start = jest.fn();
    const { http, backend } = setUp({ ...config, disabled: true }, { name: 'withSpy', start });
    http.get('/whoami').subscribe();
    expect(backend.match('/whoami')).toHaveLength(1);
    expect(start).not.toHaveBeenCalled();
  });
});

describe('routes of features', () => {
  const NAME = new InjectionToken<string>('name');
  const featureRoutes = () => [getRoute('feature', () => inject(NAME))];
  const enter = (name: string, routes = featureRoutes()) =>
    child(provideMockRoutes(routes), { provide: NAME, useValue: name });

  it('join the table from a forChild() that is imported before forRoot()', async () => {
    const imports = [MockRouterModule.forChild(featureRoutes()), rootModule(), HttpClientModule];
    TestBed.configureTestingModule({ imports, providers: [{ provide: NAME, useValue: 'eager' }] });
    expect(await ask('/feature')).toBe('eager');
  });

  it('join it from a lazy NgModule', async () => {
    @NgModule({
      imports: [MockRouterModule.forChild(featureRoutes())],
      providers: [{ provide: NAME, useValue: 'lazy' }],
    })
    class FeatureModule {}
    setUp(config);
    createNgModule(FeatureModule, TestBed.inject(EnvironmentInjector));
    expect(await ask('/feature')).toBe('lazy');
  });

  it('are added once, however often the feature is entered, and use its live injector', async () => {
    const warnings = listenTo('warn');
    const { router } = setUp({ routes: [] });
    const routes = featureRoutes();
    enter('first', routes).destroy();
    enter('second', routes);
    enter('rebuilt').destroy();
    expect(router.routes().map(({ id }) => id)).toEqual(['GET feature']);
    expect(await ask('/feature')).toBe('second');
    expect(warnings()).toEqual([]);
  });

  it('are not taken for a route that only has the same handler', async () => {
    setUp({ routes: [{ ...featureRoutes()[0], enabled: false }] });
    enter('lazy');
    expect(await ask('/feature')).toBe('lazy');
  });

  it('say that they do nothing without a root', () => {
    const warnings = listenTo('warn');
    enter('alone');
    expect(warnings()).toEqual([expect.stringContaining('forRoot() or provideMockRouter()')]);
  });

  it('are what a second forRoot() is pointed to', () => {
    TestBed.configureTestingModule({ imports: [rootModule(), rootModule()] });
    expect(() => TestBed.inject(HttpClient)).toThrow('MockRouterModule.forChild()');
  });

  it('are what a second root in a lazy injector is pointed to', () => {
    setUp(config);
    expect(() => child(mocks())).toThrow('MockRouterModule.forChild()');
  });
});

describe('MockRouter', () => {
  it('is in the injector that has the mock router, once, and in no other', () => {
    expect(TestBed.inject(MockRouter, null)).toBeNull();
    expect(() => TestBed.inject(MockRouter)).toThrow('NG0201');
    const own = child(provideMockRouter({ routes: [] }));
    const below = createEnvironmentInjector([], own);
    expect(below.get(MockRouter)).toBe(own.get(MockRouter));
    expect([TestBed.inject(MockRouter, null), below.get(MockRouter, null, { self: true })]).toEqual(
      [null, null],
    );
  });
});
