import { provideMockRouter } from 'ngx-mock-router';
import { withBrowserClients } from '../../dist/mock-router/fesm2022/ngx-mock-router-clients.mjs';

export function provide({ users }) {
  const handler = () => users.at(-1);
  const urls = [...Array.from({ length: 9 }, (_, i) => `thing${i}/:id`), 'users/:id'];
  const routes = urls.map((url) => ({ url, method: 'GET', handler }));
  const config = { prefix: 'api', delay: 0, logResponse: false, routes };
  return provideMockRouter(config, withBrowserClients());
}
