import type { ApiDocument } from '../../read/api-document';
import type { Schema } from '../../read/schema';
import { words } from '../../read/words';
import type { Endpoint } from '../endpoints/endpoint';
import type { Payload } from '../endpoints/find-payload';
import { fieldsOf, idFieldOf, isForm, isScalar } from '../endpoints/forms';
import { nounOf, plain, USER_NOUN } from '../endpoints/nouns';
import { ME } from '../endpoints/read-path';

export type AccountRole = 'sign-in' | 'register' | 'refresh' | 'sign-out' | 'me';

/** What a person may sign in with, the likeliest first. */
export const LOGIN = [/^e?mail(address)?$/, /^(username|login|loginname|loginid)$/];
const ANY_LOGIN = /mail|user|login|identifier|identity|phone|account|name/;
const PASSWORD = /^(user)?(password|passwd|pass|pwd|passwort|senha|contrasena)$/;
const ABOUT_PASSWORDS = /reset|forgot|change|recover|verify|confirm|update/;

/** The operations that sign in and out, register, refresh, and read or write the current user. */
export function findAccounts(
  endpoints: readonly Endpoint[],
  { securitySchemes }: ApiDocument,
): Map<Endpoint, AccountRole> {
  const tokenUrls = [...securitySchemes.values()].flatMap(({ tokenUrl }) => tokenUrl ?? []);
  const roles = new Map<Endpoint, AccountRole>();
  for (const endpoint of endpoints) {
    const role = roleOf(endpoint, tokenUrls);
    if (role) roles.set(endpoint, role);
  }
  const hasSignIn = [...roles.values()].includes('sign-in');
  const homes = new Set(endpoints.filter((it) => readsMe(it, hasSignIn)).map(homeOf));
  for (const endpoint of endpoints) {
    const isMe = homes.has(homeOf(endpoint)) || (homes.size > 0 && editsMe(endpoint));
    if (isMe && !roles.has(endpoint)) roles.set(endpoint, 'me');
  }
  if (hasSignIn) return roles;
  return new Map([...roles].filter(([, role]) => role === 'me'));
}

/** The names of the login and the password among what a request sends. */
export function credentialsOf(endpoint: Endpoint): {
  login?: string;
  password?: string;
  refreshToken?: string;
} {
  const names = [...inputsOf(endpoint)].filter(([, it]) => isScalar(it)).map(([name]) => name);
  const find = (pattern: RegExp): string | undefined => names.find((it) => pattern.test(plain(it)));
  const password = find(PASSWORD);
  const required = names.filter(
    (name) => endpoint.body.schema?.required.has(name) && name !== password,
  );
  const login =
    required.find((name) => LOGIN.some((it) => it.test(plain(name)))) ??
    [...LOGIN, ANY_LOGIN].map(find).find((name) => name && name !== password);
  return { login, password, refreshToken: find(/^refresh(token)?$/) ?? find(/^token$/) };
}

export function inputsOf({ body, operation }: Endpoint): ReadonlyMap<string, Schema> {
  if (isForm(body.schema)) return fieldsOf(body.schema);
  const query = operation.parameters.filter((parameter) => parameter.in === 'query');
  return new Map(query.map(({ name, schema }) => [name, schema]));
}

/** Where an answer shows the user: in a field beside the token, or as the answer itself. */
export function userIn({ answer }: Endpoint): Payload | undefined {
  if (answer.isList || !isForm(answer.schema)) return undefined;
  const fields = [...fieldsOf(answer.schema)].filter(([, it]) => !it.writeOnly);
  if (fields.some(([name]) => LOGIN.some((it) => it.test(plain(name))))) return answer;
  const inner = fields.find(
    ([name, it]) => isForm(it) && USER_NOUN.test(nounOf(name.replace(/info|data|dto/i, ''))),
  );
  return inner && { at: [...answer.at, inner[0]], isList: false, schema: inner[1] };
}

function roleOf(endpoint: Endpoint, tokenUrls: string[]): AccountRole | undefined {
  const { operation, method, stop, outer } = endpoint;
  if (stop.params.length || outer.some(({ noun }) => noun)) return undefined;
  const tail = words(operation.path).slice(-3).join('');
  const said = `${tail} ${plain(operation.id ?? '')}`;
  const { login, password, refreshToken } = credentialsOf(endpoint);
  if (
    /(log|sign)(out|off)$/.test(tail) ||
    (method === 'DELETE' && /^(session|login|auth)$/.test(plain(stop.name)))
  )
    return 'sign-out';
  if (!password || !login) {
    const isRefresh =
      /refresh(token)?$/.test(tail) && (refreshToken || /auth|token|jwt/.test(tail));
    return isRefresh ? 'refresh' : undefined;
  }
  if (method !== 'POST' && method !== 'GET') return undefined;
  if (/regist|signup/.test(said)) return 'register';
  if (ABOUT_PASSWORDS.test(tail)) return undefined;
  const isTokenUrl = tokenUrls.some((url) => plain(url).endsWith(plain(operation.path)));
  const isSignIn =
    /(login|signin|logon|authenticate|authentication|auth|tokens?|sessions?|jwt)(create|obtain|pair|local|email)?$/;
  return isTokenUrl || isSignIn.test(tail) || /login|signin/.test(said) ? 'sign-in' : undefined;
}

function readsMe(endpoint: Endpoint, hasSignIn: boolean): boolean {
  const { method, stop, outer, operation } = endpoint;
  if (method !== 'GET' || outer.some(({ noun }) => noun)) return false;
  if (stop.params.length)
    return stop.params[0] === ME && stop.params.length === 1 && !endpoint.answer.isList;
  const isNamed =
    /^(my|current|get)?(user|account|profile|userprofile|userinfo|info|session|identity)$/.test(
      plain(stop.name),
    );
  const needsInput = operation.parameters.some((it) => it.in === 'query' && it.required);
  return (
    isNamed && !needsInput && (hasSignIn || operation.security.length > 0) && !!userIn(endpoint)
  );
}

/** `PATCH auth/profile`, which names no user and answers with one. */
function editsMe(endpoint: Endpoint): boolean {
  const { verb, stop, outer, body, operation } = endpoint;
  const namesOne =
    stop.params.length > 0 ||
    outer.length > 0 ||
    operation.parameters.some((it) => it.in === 'query') ||
    idFieldOf(fieldsOf(body.schema), [stop.noun, 'user']) !== undefined;
  return (
    verb === 'update' && !namesOne && /^(profile|account)$/.test(stop.noun) && !!userIn(endpoint)
  );
}

function homeOf({ operation }: Endpoint): string {
  return operation.path.replace(/\/+$/, '');
}
