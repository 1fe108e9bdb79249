import { PlatformLocation } from '@angular/common';
import {
  HttpBackend,
  type HttpHandler,
  provideHttpClient,
  withNoXsrfProtection,
} from '@angular/common/http';
import {
  createEnvironmentInjector,
  type EnvironmentInjector,
  Injector,
  NgZone,
  PLATFORM_ID,
  ɵChangeDetectionScheduler as ChangeDetectionScheduler,
  ɵINJECTOR_SCOPE as INJECTOR_SCOPE,
  ɵNoopNgZone as NoopNgZone,
} from '@angular/core';
import {
  type MockConfig,
  MockRouter,
  provideMockRouter,
  ɵPage as Page,
  ɵPipeline as Pipeline,
  ɵRequestLog as RequestLog,
} from 'ngx-mock-router';

/** The mocks as they are between two edits: an injector, with no app and no DOM around it. */
export interface Mocks {
  readonly injector: EnvironmentInjector;
  readonly router: MockRouter;
  readonly pipeline: Pipeline;
}

/** What outlives an edit. */
export interface Surroundings {
  readonly log: RequestLog;
  /** The server's own address. */
  readonly location: { href: string };
  readonly backend: HttpHandler;
}

export function createMocks(config: MockConfig, { log, location, backend }: Surroundings): Mocks {
  const injector = createEnvironmentInjector(
    [
      { provide: INJECTOR_SCOPE, useValue: 'root' },
      { provide: PLATFORM_ID, useValue: 'server' },
      { provide: NgZone, useValue: new NoopNgZone() },
      // For a handler's HttpClient. There is no view to check.
      { provide: ChangeDetectionScheduler, useValue: { notify: () => undefined } },
      {
        provide: PlatformLocation,
        useValue: Object.create(location, { getBaseHrefFromDOM: { value: () => '' } }),
      },
      provideHttpClient(withNoXsrfProtection()),
      { provide: HttpBackend, useValue: backend },
      provideMockRouter(config),
      { provide: RequestLog, useValue: log },
    ],
    Injector.NULL as EnvironmentInjector,
  );
  injector.get(Page).isMockServer = true;
  return { injector, router: injector.get(MockRouter), pipeline: injector.get(Pipeline) };
}
