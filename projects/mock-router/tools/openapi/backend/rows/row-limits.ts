import type { Shape, Shapes } from '../../../../openapi/src/plan/api-data';
import { fieldsOf, isScalar } from '../../infer/endpoints/forms';
import type { Resource } from '../../infer/resources/resource';
import type { Schema } from '../../read/schema';

const FORMAT = /^(date|date-time|email|uuid|uri)$/;
const LIMITS = ['enum', 'pattern', 'minLength', 'maxLength', 'minimum', 'maximum'] as const;

/** What answers demand of a plain field, where the check of some request does not ask for it. */
export function rowLimits(
  { forms, bodies, writable, rules, unique, key }: Resource,
  shapeOf: (schema: Schema) => Shape,
): Shapes | undefined {
  const limits = [...fieldsOf(forms[0])].flatMap(([name, shown]) => {
    const isAddress = name === key || unique.has(name);
    if (!writable.has(name) || isAddress || rules.has(name) || !isScalar(shown)) return [];
    const format = FORMAT.test(shown.format ?? '') ? shown.format : undefined;
    // A request's dates and URLs are never judged.
    const isLooser = (sent: Schema): boolean =>
      (!!format && (sent.format !== format || !/^(email|uuid)$/.test(format))) ||
      LIMITS.some((it) => shown[it] !== undefined && String(shown[it]) !== String(sent[it]));
    const sent = bodies.flatMap((body) => fieldsOf(body).get(name) ?? []);
    return sent.some(isLooser) ? [[name, { ...shapeOf(shown), type: undefined, format }]] : [];
  });
  return limits.length ? Object.fromEntries(limits) : undefined;
}
