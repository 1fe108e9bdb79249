export { withBrowserClients } from './with-browser-clients';
