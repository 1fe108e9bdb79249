export { withBrowserClients } from './with-browser-clients';

export type { MockConnection, MockSocketHandler } from './sockets/mock-connection';
export { MockSockets } from './sockets/mock-sockets';
export { type MockSocketOptions, socket } from './sockets/socket';

// Private to the library: for the server, the panel and GraphQL's subscriptions.
export { toReason as ɵtoReason } from './sockets/closing';
export { enterSocket as ɵenterSocket } from './sockets/enter-socket';
export type { LoggedFrame as ɵLoggedFrame } from './sockets/frame-log';
export type { SocketDoor as ɵSocketDoor } from './sockets/socket-door';
export type { SocketHub as ɵSocketHub } from './sockets/socket-hub';
export type { SocketLine as ɵSocketLine } from './sockets/socket-line';
export type {
  RealSocket as ɵRealSocket,
  SocketEntry as ɵSocketEntry,
  SocketTransport as ɵSocketTransport,
} from './sockets/socket-transport';
