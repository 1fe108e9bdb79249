import type { Endpoint } from '../endpoints/endpoint';
import { type AccountRole, credentialsOf, userIn } from '../resources/find-accounts';
import type { Resource } from '../resources/resource';
import { answerOf, type Behaviour, pointerTo } from './behaviour';
import { tokenSlots } from './find-slots';

/** Signing in and out, registering, refreshing, and reading or writing the current user. */
export function planAccount(
  endpoint: Endpoint,
  role: AccountRole,
  users: Resource,
): Behaviour | undefined {
  if (role === 'sign-out') return { action: role };
  const user = userIn(endpoint);
  const { login, password, refreshToken } = credentialsOf(endpoint);
  const common = {
    resource: users.name,
    bodyAt: pointerTo(endpoint.body),
    ...(user
      ? { answerAt: pointerTo(user) }
      : answerOf({ ...endpoint, verb: role === 'me' ? 'read' : 'remove' }, users)),
    ...tokenSlots(endpoint, role === 'sign-in' || role === 'refresh'),
  };
  if (role === 'sign-in') return { action: role, ...common, credentials: { login, password } };
  if (role === 'refresh') return { action: role, ...common, credentials: { refreshToken } };
  if (role === 'register') return { action: 'create', ...common, credentials: { password } };
  const actions = { read: 'get', create: 'update', update: 'update', remove: 'remove' } as const;
  return endpoint.verb && { action: actions[endpoint.verb], ...common, find: 'user' };
}
