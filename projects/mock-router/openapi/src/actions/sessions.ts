import type { MockSignIn } from 'ngx-mock-router';
import type { Row } from '../plan/api-data';
import { own } from '../plan/is-record';
import { Refusal } from '../rows/refusal';
import type { Call, Outcome, SlotValues } from './call';
import { sentFields } from './sent-fields';

type Started = ReturnType<MockSignIn<Row>['start']>;

const UNKNOWN = [401, 400, 403];
const DAY_SECONDS = 86_400;

export function signIn(call: Call): Outcome {
  const { operation, resource, store } = call;
  const sent = sentFields(call);
  const { login = '', password = '' } = operation.credentials ?? {};
  const name = String(own(sent, login)).toLowerCase();
  const logins = store.plan.signIn?.logins ?? [];
  const user = store
    .rows(resource)
    .first((row) => logins.some((field) => String(row[field] ?? '').toLowerCase() === name));
  if (!user || user['password'] !== own(sent, password)) {
    throw new Refusal(UNKNOWN, `The ${login} or the password is wrong.`);
  }
  return startSession(call, user);
}

export function startSession({ session }: Call, user: Row): Outcome {
  return session ? outcomeOf(session.start(user)) : { row: user };
}

export function signOut({ session, request }: Call): Outcome {
  return { headers: session?.end(request).headers };
}

/** A refresh that names no token, as when it travels in a cookie, renews the current user's. */
export function refresh(call: Call): Outcome {
  const token = own(sentFields(call), call.operation.credentials?.refreshToken ?? '');
  const user = call.store.user();
  if (token == null && user) return startSession(call, user);
  const started = call.session?.refresh(String(token));
  if (!started) throw new Refusal(UNKNOWN, 'The refresh token is not valid.');
  return outcomeOf(started);
}

/** For an answer about the current user that repeats their token. */
export function currentSession({ session, request }: Call, user: Row): SlotValues {
  const token = session?.token(request) ?? session?.tokenFor(user);
  return token === undefined ? {} : tokenSlots(token, DAY_SECONDS);
}

function outcomeOf({ user, token, refreshToken, expiresIn, headers }: Started): Outcome {
  return { row: user, headers, slots: { ...tokenSlots(token, expiresIn), refreshToken } };
}

function tokenSlots(token: string, expiresIn: number): SlotValues {
  const expiresAt = new Date(Date.now() + expiresIn * 1000).toISOString();
  return { token, bearer: `Bearer ${token}`, tokenType: 'Bearer', expiresIn, expiresAt };
}
