import { MockRouterModule, withPersistence } from 'ngx-mock-router';
import { withBrowserClients } from 'ngx-mock-router/clients';
import { withDevtools } from 'ngx-mock-router/devtools';
import { mockConfig } from '../mocks/mock-config';
import { StateBarModule } from '../mocks/state-bar/state-bar-module';

export const environment = {
  useHash: false,
  useMocks: true,
  mocks: [
    MockRouterModule.forRoot(
      mockConfig,
      withPersistence({ key: 'order-desk' }),
      withBrowserClients(),
      withDevtools(),
    ),
    StateBarModule,
  ],
};
