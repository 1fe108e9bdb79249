import type { MockRequest } from '../../contract/mock-request';
import { reply, toHeaders } from '../../replies/reply';
import { type Id, isId, isRecord, type Row } from '../../state/check-rows';
import { type Call, presenterFor } from '../queries/call';
import { atOnce } from '../relations/present-row';
import { toAnswer } from '../rest/answer';
import { readBody } from '../rest/read-body';
import { createRow } from '../rest/write-row';
import { pickFields } from '../rows/row-fields';
import { refusal } from '../store/refusal';
import type { MockGrant } from './mock-sign-in';
import type { SignInAction } from './mock-sign-in-options';
import type { Sessions } from './sessions';
import type { Settings } from './settings';

/** @param call A request, as one to the collection of the users. */
type Action = (call: Call, sessions: Sessions, settings: Settings) => unknown;

export const SIGN_IN: Record<SignInAction, Action> = {
  signIn: (call, sessions, settings) => {
    const { credentials, login, password, wrap } = settings;
    const body = readBody(call.request, wrap);
    const user =
      typeof credentials === 'function'
        ? atOnce('credentials', credentials(body, call.request, call.context))
        : userWith(call, body, settings);
    if (user) return answerWithGrant(call, settings, 200, sessions.start(user));
    const what = typeof credentials === 'function' ? 'login' : login;
    throw refusal(401, `The ${what} or the ${password} is wrong.`);
  },

  signOut: ({ request }, sessions) =>
    reply(204, null, sessions.end(request, refreshTokenIn(request)).headers),

  refresh: (call, sessions, settings) => {
    const { request } = call;
    const grant = sessions.refresh(
      refreshTokenIn(request) ??
        sessions.refreshCookieOf(request) ??
        request.headers.get(settings.header)?.split(' ').pop(),
    );
    if (!grant) throw refusal(401, 'The refresh token is not valid. Please sign in.');
    return answerWithGrant(call, settings, 200, grant);
  },

  register: (call, sessions, settings) => {
    const { login, wrap, credentials } = settings;
    const { key } = call.store.source;
    const sent = readBody(call.request, wrap);
    if (typeof credentials !== 'function') requireCredentials(sent, settings);
    if (usersNamed(call, login, sent[login]).length) {
      throw refusal(409, `This ${login} is taken.`);
    }
    return createRow(call, sent, (user) => {
      sessions.forget(user[key] as Id);
      return answerWithGrant(call, settings, 201, sessions.start(user));
    });
  },

  me: (call, sessions, settings) => {
    const user = shownUser(call, settings, sessions.require(call.request));
    return settings.wrap ? { [settings.wrap]: user } : user;
  },
};

function userWith(call: Call, body: Row, settings: Settings): Row | undefined {
  const { login, password } = settings;
  const { fields } = call.store;
  for (const field of [login, password].filter((name) => !fields.has(name))) {
    fields.warnOfMissing(field, 'nobody can sign in. Add it, or set "credentials" of signIn()');
  }
  requireCredentials(body, settings);
  return usersNamed(call, login, body[login]).find(
    (user) => isId(user[password]) && String(user[password]) === String(body[password]),
  );
}

function requireCredentials(body: Row, { login, password }: Settings): void {
  const missing = [login, password].find((name) => !isId(body[name]));
  if (missing) throw refusal(400, `The ${missing} is missing.`);
}

function usersNamed({ store }: Call, login: string, name: unknown): Row[] {
  const wanted = String(name).toLowerCase();
  return store.data.filter(
    (user) => isId(user[login]) && String(user[login]).toLowerCase() === wanted,
  );
}

function refreshTokenIn({ parsedBody, searchParams }: MockRequest): unknown {
  const body = isRecord(parsedBody) ? parsedBody : {};
  return ['refreshToken', 'refresh_token', 'refresh']
    .map((name) => body[name] ?? searchParams.get(name))
    .find(isId);
}

function shownUser(call: Call, { password }: Settings, user: Row): unknown {
  const shown = presenterFor(call)(user);
  return isRecord(shown) ? pickFields(shown, (name) => name !== password) : shown;
}

function answerWithGrant(
  call: Call,
  settings: Settings,
  status: number,
  { headers, ...grant }: MockGrant<Row>,
): unknown {
  const { respond, routes } = settings;
  const { request, context, store } = call;
  const usual = (): unknown => {
    const { token, refreshToken, expiresIn, user } = grant;
    const stored = store.handle.findById(user[store.source.key] as Id) ?? user;
    return {
      token,
      ...(routes.refresh && { refreshToken }),
      expiresIn,
      user: shownUser(call, settings, stored),
    };
  };
  return toAnswer(respond ? respond(grant, request, context) : usual(), status, toHeaders(headers));
}
