import type { Inference } from '../infer/infer';
import { inputsOf } from '../infer/resources/find-accounts';
import type { Values } from '../values/create-values';
import { fits } from '../values/fits';

/** Easy to type, and then ever more to the taste of a strict pattern. */
const PASSWORDS = ['password', 'Passw0rd!', 'Correct-Horse-9!', 'Passw0rd', 'pass', '123456'];

/** A password that every sign-in of the document takes. There is none without a sign-in. */
export function choosePassword({ behaviours }: Inference, values: Values): string | undefined {
  const schemas = [...behaviours].flatMap(([endpoint, { action, credentials }]) =>
    action === 'sign-in' ? (inputsOf(endpoint).get(credentials?.password ?? '') ?? []) : [],
  );
  if (!schemas.length) return undefined;
  const easy = PASSWORDS.find((password) =>
    schemas.every((schema) => fits(schema, password, 'request')),
  );
  return easy ?? String(values.one(schemas[0], { name: 'password', direction: 'request' }));
}
