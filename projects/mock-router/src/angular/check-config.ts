import { checkSeed } from '../contract/check-seed';
import { checkDelay } from '../contract/delay';
import type { MockConfig } from '../contract/mock-config';
import { check, checkRatio, warnOfUnknown } from '../contract/mock-error';
import { checkMiddleware } from '../contract/mock-middleware';
import { checkProxy } from '../contract/mock-proxy';

const OPTIONS =
  'routes prefix delay logResponse unmatched middleware proxy realityRatio cookies seed disabled';

/** Refuses bad options. The routes are checked as they enter the table. */
export function checkConfig(config: MockConfig): MockConfig {
  check(Array.isArray(config?.routes), '"routes"', config?.routes, '{ routes: [...] }');
  const { prefix = '', unmatched = 'warn', logResponse, middleware = [], cookies = {} } = config;
  check(typeof prefix === 'string', '"prefix"', prefix, 'a string such as "api"');
  const modes = ['pass', 'warn', 'error'];
  check(modes.includes(unmatched), '"unmatched"', unmatched, '"pass", "warn" or "error"');
  const logs = !logResponse || typeof logResponse === 'function';
  check(logs, '"logResponse"', logResponse, 'a function or false');
  check(Array.isArray(middleware), '"middleware"', middleware, 'an array');
  middleware.forEach(checkMiddleware);
  for (const [label, cookie] of Object.entries(cookies)) {
    check(/^$|^[^=;]+=/.test(cookie), `Cookie "${label}"`, cookie, '"name=value", or "" for none');
  }
  checkDelay('The delay of the config', config.delay);
  checkRatio('"realityRatio"', config.realityRatio ?? 0);
  checkProxy(config.proxy);
  checkSeed(config.seed);
  warnOfUnknown('the config', config, OPTIONS);
  return config;
}
