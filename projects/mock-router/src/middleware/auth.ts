import { check, warnOfUnknown } from '../contract/mock-error';
import type { MockMiddleware } from '../contract/mock-middleware';
import { reply } from '../replies/reply';

/** Answers 401 unless the Authorization header is the token, bare or after `Bearer`. */
export function auth(options: { token: string }): MockMiddleware {
  warnOfUnknown('auth()', options, 'token');
  const { token } = options;
  check(token && typeof token === 'string', 'The "token" of auth()', token, 'a non-empty string');
  return {
    name: 'auth',
    pre: ({ headers }) => {
      const given = headers.get('Authorization');
      if (given === token || given?.replace(/^Bearer +/i, '') === token) return undefined;
      return reply(401, { message: 'Unauthorized' }, { 'WWW-Authenticate': 'Bearer' });
    },
  };
}
