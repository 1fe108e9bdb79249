import { check, unknownName } from '../../contract/mock-error';
import { isRecord } from '../../state/check-rows';

/** Refuses a bad value of the option at a dotted `path`. `of` names the owner of the options. */
export type Rule = (value: unknown, path: string, of: string) => void;

export const isName = (value: unknown): boolean => !!value && typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';

export function rule(isValid: (value: unknown) => unknown, use: string): Rule {
  return (value, path, of) => check(isValid(value), `"${path}"${of}`, value, use);
}

export const NAME = /* @__PURE__ */ rule(isName, 'a name');
export const FUNCTION = /* @__PURE__ */ rule(isFunction, 'a function');
export const BOOLEAN = /* @__PURE__ */ rule((value) => typeof value === 'boolean', 'true or false');

export function oneOf(values: readonly unknown[]): Rule {
  return rule((value) => values.includes(value), `one of ${values.join(', ')}`);
}

export function listOf(item: Rule): Rule {
  return (value, path, of) => {
    check(Array.isArray(value), `"${path}"${of}`, value, 'an array');
    value.forEach((each, i) => item(each, `${path}[${i}]`, of));
  };
}

/** An object with the named fields, or with any fields that follow one rule. */
export function fieldsOf(rules: Readonly<Record<string, Rule>> | Rule, top = ''): Rule {
  return (value, path, of) => {
    const what = (path ? `"${path}"` : top) + of;
    const known = Object.keys(rules);
    const use = known.length ? `an object with any of ${known.join(', ')}` : 'an object';
    check(isRecord(value), what, value, use);
    for (const [name, each] of Object.entries(value)) {
      if (known.length && !known.includes(name)) throw unknownName(what, 'option', name, known);
      const follow = typeof rules === 'function' ? rules : rules[name];
      if (each !== undefined) follow(each, path ? `${path}.${name}` : name, of);
    }
  };
}

/** One rule for an object, and another for any other value. */
export function objectOr(forObject: Rule, otherwise: Rule): Rule {
  return (value, path, of) => (isRecord(value) ? forObject : otherwise)(value, path, of);
}

export function forEach(names: readonly string[], each: Rule): Record<string, Rule> {
  return Object.fromEntries(names.map((name) => [name, each]));
}
