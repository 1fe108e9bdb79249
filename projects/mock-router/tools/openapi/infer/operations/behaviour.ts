import type { OperationPlan } from '../../../../openapi/src/plan/operation-plan';
import { answerSchemaOf, type Endpoint } from '../endpoints/endpoint';
import type { Payload } from '../endpoints/find-payload';
import { identityOf, isOpen, isScalar } from '../endpoints/forms';
import type { Resource } from '../resources/resource';

/** What an operation does. Its url, names and variants follow from the document alone. */
export type Behaviour = Omit<OperationPlan, 'url'>;

export function pointerTo({ at }: Payload): string | undefined {
  return at.join('/') || undefined;
}

/** What the answer to an operation on one row holds, and where. */
export function answerOf(
  endpoint: Endpoint,
  resource: Resource,
): Pick<Behaviour, 'answer' | 'answerAt'> {
  const { answer, verb } = endpoint;
  // A row that is little more than one embedded object looks like a wrapper.
  const whole = answerSchemaOf(endpoint);
  if (whole && resource.forms.some((form) => identityOf(form) === identityOf(whole))) return {};
  const { schema, isList } = answer;
  const answerAt = pointerTo(answer);
  const isRow = resource.isFormOf(schema) || (isOpen(schema) && verb !== 'remove');
  if (isRow && (!isList || verb === 'create')) return { answerAt };
  const key = resource.fields.get(resource.key);
  const isKey =
    (verb === 'create' || schema?.format === 'uuid') &&
    !isList &&
    isScalar(schema) &&
    schema?.type === key?.type &&
    schema?.format === key?.format;
  if (isKey) return { answer: 'key', answerAt };
  return schema ? { answer: 'about', answerAt } : {};
}
