import { pickFields } from '../rows/row-fields';
import type { Options } from './collection-source';

const BY_KEY = ['params', 'defaults', 'filters', 'responses', 'onCreate', 'onUpdate'];

/** Puts options on top of others. The tables among them merge by key, and the rest replace. */
export function mergeOptions(under: Options, over: Options): Options {
  const merged: Record<string, unknown> = { ...under };
  for (const [name, value] of Object.entries(over)) {
    if (value === undefined) continue;
    const given = BY_KEY.includes(name) && pickFields(value, (key) => value[key] !== undefined);
    merged[name] = given ? { ...(merged[name] as object), ...given } : value;
  }
  return { ...merged, routes: mergeRoutes(under.routes, over.routes) };
}

/** A variant that is added to a route must not move it from where a dialect has put it. */
function mergeRoutes(under: Options['routes'], over: Options['routes']): Options['routes'] {
  const merged = { ...under };
  for (const [name, own] of Object.entries(over ?? {})) {
    const action = name as keyof typeof merged;
    const base = merged[action];
    merged[action] =
      base && own
        ? (generated) => {
            const [first, second] = [base, own].map((changes) =>
              typeof changes === 'function' ? changes(generated) : changes,
            );
            return second && { ...first, ...second };
          }
        : (own ?? base);
  }
  return merged;
}
