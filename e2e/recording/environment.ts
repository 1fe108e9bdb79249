// Takes the place of the demo's environment, so that one build runs with and without a recording.
import { MockRouterModule, type MockRoutes } from 'ngx-mock-router';
import { withDevtools } from 'ngx-mock-router/devtools';
import * as files from 'ngx-mock-router/files';

/** Set by the test before the app starts. Without it, every request goes to the network. */
const { loadRoutes } = window as { loadRoutes?: (library: typeof files) => MockRoutes };

export const environment = {
  useHash: false,
  useMocks: true,
  mocks: [
    MockRouterModule.forRoot(
      {
        disabled: !loadRoutes,
        prefix: 'api',
        delay: 0,
        logResponse: false,
        routes: loadRoutes?.(files) ?? [],
      },
      withDevtools(),
    ),
  ],
};
