import type { MockContext } from '../contract/mock-handler';
import type { Door } from './door';

/** The door by which a handler's request came, for a route that goes on talking to its caller. */
export function doorOf(context: MockContext): Door {
  return (context as MockContext & { ɵdoor: Door }).ɵdoor;
}
