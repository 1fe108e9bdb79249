import type { MockConfig } from 'ngx-mock-router';
import type { ServeOptions } from '../contract/serve-options';
import type { Loaded } from '../sources/source-set';

/** The sources' config as the core takes it, with the options on top. */
export function toConfig({ config }: Loaded, options: ServeOptions): MockConfig {
  const { prefix = config.prefix, delay = config.delay ?? 0, seed = config.seed } = options;
  const merged = {
    // The server has a line for each request, which explains a miss too.
    logResponse: false as const,
    unmatched: 'pass' as const,
    ...config,
    delay,
    seed,
    // The host that the app calls is this server now.
    prefix: typeof prefix === 'string' ? prefix.replace(/^(\w+:)?\/\/[^/]*/, '') : prefix,
    proxy: options.proxy ? withTarget(config.proxy, options.proxy) : config.proxy,
  };
  delete merged.server;
  delete merged.disabled;
  return merged;
}

/** A proxy's headers may be secrets, so they keep to its origin. */
function withTarget(proxy: MockConfig['proxy'], target: string): MockConfig['proxy'] {
  const originOf = (url = ''): unknown => (URL.canParse(url) ? new URL(url).origin : NaN);
  const headers = originOf(proxy?.target) === originOf(target) ? proxy?.headers : undefined;
  return { ...proxy, target, headers };
}
