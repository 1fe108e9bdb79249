import { isRecord } from '../../../files/src/config/rule';
import type { Operation } from './api-document';
import { basePath } from './base-path';
import type { Part } from './part';
import { readParameters } from './read-parameters';
import { readRequestBody, readSwaggerBody } from './read-request-body';
import { readResponses } from './read-responses';
import { attempt, needed, type Reading, Unusable } from './reading';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/** The operations of one entry of `paths`. */
export function readOperations(reading: Reading, written: string, listed: Part): Operation[] {
  const { references, skipped } = reading;
  const path = `/${written.split(/[?#]/)[0]}`.replace(/\/+/g, '/');
  const [item] = attempt(skipped, path, () => objectAt(reading, listed));
  if (!item) return [];
  const members = new Map([...item.members(), ...listed.members()]);
  const operations = [
    ...[...members].filter(([key]) => METHODS.includes(key.toLowerCase())),
    ...item.child('additionalOperations').members(),
  ];
  return operations.flatMap(([key, part]) => {
    const method = key.toUpperCase();
    const base = basePath([references.resolve(part) ?? part, item, references.root]);
    const address = { method, path, basePath: base };
    const what = `${method} ${base}${path}`;
    return attempt(skipped, what, () => ({
      ...address,
      ...readDetails(reading, objectAt(reading, part), item, { ...address, what }),
    }));
  });
}

function readDetails(
  reading: Reading,
  operation: Part,
  item: Part,
  { method, path, what }: { method: string; path: string; what: string },
): Omit<Operation, 'method' | 'path' | 'basePath'> {
  const inherited = (key: string): Part[] =>
    (operation.get(key) ? operation : reading.references.root).child(key).items();
  const mediaTypes = (key: string): string[] => {
    const types = inherited(key).map((it) => String(it.value));
    return types.length ? types : ['application/json'];
  };
  const declared = declaredParameters(reading, [item, operation]);
  const responder = { method, what, produces: mediaTypes('produces') };
  return {
    id: operation.text('operationId'),
    summary: operation.text('summary'),
    description: operation.text('description'),
    tags: operation
      .child('tags')
      .items()
      .map((it) => String(it.value)),
    deprecated: operation.get('deprecated') === true,
    parameters: readParameters(reading, declared, path, what),
    body: reading.isSwagger
      ? readSwaggerBody(reading, declared, mediaTypes('consumes'), what)
      : readRequestBody(reading, operation, what),
    responses: readResponses(reading, operation.child('responses'), responder),
    security: inherited('security').map((it) => it.members().map(([name]) => name)),
  };
}

/** A later scope's parameter replaces an earlier one of the same name and place. */
function declaredParameters({ references }: Reading, scopes: readonly Part[]): Part[] {
  const parts = scopes
    .flatMap((it) => needed(references.resolve(it.child('parameters'))).items())
    .map((it) => needed(references.resolve(it)));
  return [...new Map(parts.map((it) => [`${it.get('in')} ${it.get('name')}`, it])).values()];
}

function objectAt({ references, warnings }: Reading, listed: Part): Part {
  const part = needed(references.resolve(listed));
  if (part.value == null || isRecord(part.value)) return part;
  warnings.add(part, 'is no object. Use one.');
  throw new Unusable('it is no object');
}
