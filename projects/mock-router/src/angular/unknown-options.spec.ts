import { auth, delay, errorInjection, MockConfig, stream } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const ok = () => 'ok';
const stray = { stray: true };

it.each<[string, () => Partial<MockConfig>]>([
  ['the proxy', () => ({ proxy: { target: 'https://qa.example.com', ...stray } })],
  ['route "GET x"', () => ({ routes: [{ ...getRoute('x', ok), ...stray }] })],
  [
    'variant "v" of route "GET x"',
    () => ({ routes: [getRoute('x', ok, { variants: { v: { handler: ok, ...stray } } })] }),
  ],
  ['auth()', () => ({ middleware: [auth({ token: 't', ...stray })] })],
  ['delay()', () => ({ middleware: [delay({ ms: 0, ...stray })] })],
  ['errorInjection()', () => ({ middleware: [errorInjection({ rate: 0, ...stray })] })],
  [
    'forward()',
    () => ({ routes: [getRoute('x', (_, { forward }) => forward({ url: '/y', ...stray }))] }),
  ],
  ['stream()', () => ({ routes: [getRoute('x', () => stream([], { status: 200, ...stray }))] })],
])('warns of an unknown option of %s', (owner, config) => {
  const warnings = listenTo('warn');
  void setUp({ routes: [], ...config() }).get('/x');
  expect(warnings()).toEqual([
    expect.stringContaining(`The option "stray" is unknown to ${owner},`),
  ]);
});
