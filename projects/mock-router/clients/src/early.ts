/*
 * `ngx-mock-router/early`, for the polyfills. A library that keeps a global as it loads keeps these
 * stand-ins, and so reaches the mocks once the app has started.
 */
import { standIn } from './globals/stand-in';

if (typeof document !== 'undefined') {
  for (const name of ['fetch', 'EventSource', 'WebSocket']) standIn(globalThis, name).isKept = true;
}
