import { check } from '../../contract/mock-error';
import { isHeaderName } from '../../encoding/header-syntax';
import type { Row } from '../../state/check-rows';
import { checkDelayOption } from '../options/check-options';
import { type Endpoint, endpointOf } from '../options/collection-source';
import {
  fieldsOf,
  forEach,
  FUNCTION,
  isFunction,
  isName,
  NAME,
  rule,
} from '../options/option-rules';
import { type MockSignInOptions, SIGN_IN_ACTIONS } from './mock-sign-in-options';

const DAY = 86_400;

type Options = MockSignInOptions<Row>;
type Defaulted = 'routes' | 'header' | 'expiresIn' | 'refreshExpiresIn' | 'name';

/** The checked arguments of `signIn()`, with their defaults. */
export interface Settings extends Omit<Options, Defaulted>, Required<Pick<Options, Defaulted>> {
  readonly users: Endpoint;
  readonly login: string;
  readonly password: string;
}

export function settingsOf(definition: unknown, options: Options): Settings {
  const users = endpointOf(definition);
  check(users, 'The first argument of signIn()', definition, 'the collection() of the users');
  checkOptions(options);
  const { credentials, cookie } = options;
  const { routes = { signIn: 'auth/login', signOut: 'auth/logout', me: 'auth/me' } } = options;
  const [login, password] = Array.isArray(credentials) ? credentials : ['email', 'password'];
  return {
    ...options,
    users,
    login,
    password,
    routes,
    name: options.name ?? `sessions of ${users.source.name}`,
    header: options.header ?? 'Authorization',
    refreshCookie: options.refreshCookie ?? (routes.refresh && cookie && `${cookie}_refresh`),
    expiresIn: options.expiresIn ?? DAY,
    refreshExpiresIn: options.refreshExpiresIn ?? 30 * DAY,
  };
}

function checkOptions(options: Options): void {
  const isToken = (value: unknown): boolean => isName(value) && isHeaderName(`${value}`);
  const isSeconds = (value: unknown): boolean =>
    typeof value === 'number' && value > 0 && value < 1e10;
  const isPair = (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && value.every(isName);
  const rules = {
    routes: fieldsOf(forEach(SIGN_IN_ACTIONS, rule(isName, 'a url, or a method and a url'))),
    credentials: rule(
      (it) => isPair(it) || isFunction(it),
      'two fields such as ["email", "password"], or a function',
    ),
    ...forEach(
      ['header', 'cookie', 'refreshCookie'],
      rule(isToken, 'a name without spaces, "=" or ";"'),
    ),
    ...forEach(['expiresIn', 'refreshExpiresIn'], rule(isSeconds, 'a number of seconds above 0')),
    ...forEach(['claims', 'respond', 'error'], FUNCTION),
    wrap: NAME,
    name: NAME,
    delay: checkDelayOption,
  };
  fieldsOf(rules, 'The second argument')(options, '', ' of signIn()');
}
