/** The methods of Node's `http.METHODS`, and `ANY`. */
export const METHODS = [
  'GET',
  'POST',
  'PUT',
  'PATCH',
  'DELETE',
  'HEAD',
  'OPTIONS',
  'ANY',
  'ACL',
  'BIND',
  'CHECKOUT',
  'CONNECT',
  'COPY',
  'LINK',
  'LOCK',
  'M-SEARCH',
  'MERGE',
  'MKACTIVITY',
  'MKCALENDAR',
  'MKCOL',
  'MOVE',
  'NOTIFY',
  'PROPFIND',
  'PROPPATCH',
  'PURGE',
  'QUERY',
  'REBIND',
  'REPORT',
  'SEARCH',
  'SOURCE',
  'SUBSCRIBE',
  'TRACE',
  'UNBIND',
  'UNLINK',
  'UNLOCK',
  'UNSUBSCRIBE',
] as const;

/** Stands for the handshake of a WebSocket, which a server routes apart from its other GETs. */
export const SOCKET = 'WS';

/** An HTTP method in upper or lower case, or `'ANY'` for all of them. */
export type MockMethod = (typeof METHODS)[number] | Lowercase<(typeof METHODS)[number]>;
