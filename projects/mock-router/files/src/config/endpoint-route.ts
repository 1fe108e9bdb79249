import {
  type MockHandler,
  type MockMethod,
  type MockRoute,
  type MockVariant,
  reply,
  weighted,
} from 'ngx-mock-router';
import type { FileBody } from '../folder/file-body';
import { toConditions } from './conditions';
import { endpointOptions } from './endpoint-options';
import type { ConfigResponse, Endpoint } from './json-config';
import { parsePath } from './parse-path';
import { responseVariant } from './response-variant';

type Choice = readonly [response: ConfigResponse, variant: MockVariant];

/** The route of an endpoint that has `response` or `responses`. */
export function endpointRoute(endpoint: Endpoint, bodies: readonly FileBody[]): MockRoute {
  const { path, response, responses } = endpoint;
  const { url, params } = parsePath(path);
  const method = (endpoint.method ?? 'GET').toUpperCase() as MockMethod;
  const signature = `${method} ${path}`;
  const choices = [...(responses ?? []), ...(response ? [response] : [])].map((it): Choice => [
    it,
    responseVariant(it, params, bodies),
  ]);
  const { preview } = (choices.find(([{ when }]) => !when) ?? choices[0])[1];
  const standard = responses?.length
    ? { handler: chooser(choices, signature), preview }
    : choices[0][1];

  return {
    url,
    method,
    // `select()` then knows the route by its path as the config spells it, too.
    name: endpoint.name ?? (url === path ? undefined : signature),
    ...endpointOptions(endpoint),
    handler: standard.handler,
    variants: { default: standard, ...(responses?.length ? variantsOf(choices) : {}) },
  };
}

function chooser(choices: readonly Choice[], signature: string): MockHandler {
  const conditional = choices.flatMap(([{ when }, { handler }], index) =>
    when ? [{ conditions: toConditions(when), handler, index }] : [],
  );
  const fallbacks = choices
    .filter(([{ when }]) => !when)
    .map(([{ weight }, { handler }]) => [weight ?? 1, handler] as const);
  const fallback = fallbacks.length ? weighted(fallbacks) : undefined;

  return (request, context) => {
    const lacks: string[] = [];
    for (const { conditions, handler, index } of conditional) {
      const failed = conditions.find(({ test }) => !test(request));
      if (!failed) return handler(request, context);
      lacks.push(`responses[${index}] needs ${failed.needs}`);
    }
    if (fallback) return fallback(request, context);
    const message = `[mock-router] No response of "${signature}" matches this request: ${lacks.join('; ')}. Add one without "when" as the fallback.`;
    return reply(404, { message });
  };
}

/** Each is called by its `name`, else by its status, with ` #2` where that is taken. */
function variantsOf(choices: readonly Choice[]): Record<string, MockVariant> {
  const variants = new Map<string, MockVariant>();
  for (const [{ name, status, when }, variant] of choices) {
    const code = String(status ?? 200);
    const base = name && name !== 'default' ? name : code;
    let free = base;
    for (let n = 2; variants.has(free); n++) free = `${base} #${n}`;
    variants.set(free, {
      ...variant,
      aliases: base === code ? [] : [code],
      description: when ? `When ${JSON.stringify(when)}` : undefined,
    });
  }
  return Object.fromEntries(variants);
}
