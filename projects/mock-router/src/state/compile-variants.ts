import { NEVER } from 'rxjs';
import { checkDelay } from '../contract/delay';
import { check, warnOfUnknown } from '../contract/mock-error';
import type { MockRoute, MockVariant } from '../contract/mock-route';
import { networkError } from '../replies/network-error';
import { reply } from '../replies/reply';

/** A variant without a handler is answered by the real backend. */
export interface Variant extends Partial<MockVariant> {
  readonly name: string;
  readonly builtIn?: boolean;
}

export const BUILT_IN_VARIANTS: readonly Variant[] = [
  { name: '500', builtIn: true, handler: () => reply(500, { message: 'Internal Server Error' }) },
  { name: 'offline', builtIn: true, handler: networkError },
  { name: 'pending', builtIn: true, handler: () => NEVER },
  { name: 'real', builtIn: true },
];

/** The default comes first, then the route's own, then the built-in ones that it leaves free. */
export function compileVariants({ handler, variants }: MockRoute, of: string): Variant[] {
  const use = 'a function, such as () => ({ id: 1 })';
  check(typeof handler === 'function', `The handler${of}`, handler, use);
  const own: Variant[] = [{ name: 'default', handler }];
  for (const [name, value] of Object.entries(variants ?? {})) {
    const variant = typeof value === 'function' ? { name, handler: value } : { ...value, name };
    const ofVariant = ` of variant "${name}"${of}`;
    check(typeof variant.handler === 'function', `The handler${ofVariant}`, variant.handler, use);
    checkDelay(`The delay${ofVariant}`, (variant as Variant).delay);
    if (typeof value === 'object')
      warnOfUnknown(ofVariant.slice(4), value, 'handler delay description aliases preview');
    own[name === 'default' ? 0 : own.length] = variant;
  }
  return [...own, ...BUILT_IN_VARIANTS.filter(({ name }) => !findVariant(own, name))];
}

export function findVariant(variants: readonly Variant[], name: string): Variant | undefined {
  return variants.find((v) => v.name === name) ?? variants.find((v) => v.aliases?.includes(name));
}
