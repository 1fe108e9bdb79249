import { isRecord } from '../../../files/src/config/rule';
import type { Example } from './api-document';
import type { Part } from './part';
import { readLiteral } from './read-literal';
import type { Reading } from './reading';
import type { Schema } from './schema';
import { isBareRef } from './schema-names';

/** The `example` and the named `examples` of a media type, a parameter or a header. */
export function readExamples(
  { references, skipped }: Reading,
  holder: Part,
  schema: Schema | undefined,
  what: string,
): Example[] {
  const valueOf = (part: Part | undefined): Example['value'] | undefined => {
    // No version allows a `$ref` here, but bundlers follow it.
    const found = part && isBareRef(part) ? references.resolve(part) : part;
    return found && readLiteral(found, schema);
  };
  const unnamed = valueOf(holder.child('example'));
  const named = holder
    .child('examples')
    .members()
    .flatMap(([name, listed]): Example[] => {
      const example = references.resolve(listed);
      const value = valueOf(example && valuePart(example, references));
      if (value !== undefined) return [{ name, summary: example?.text('summary'), value }];
      const reason = 'the value of the example is not in this document';
      skipped.push({ what: `${what} example ${name}`, reason });
      return [];
    });
  return unnamed === undefined ? named : [{ value: unnamed }, ...named];
}

function valuePart(example: Part, references: Reading['references']): Part | undefined {
  if (!isRecord(example.value)) return example;
  const key = ['value', 'dataValue', 'serializedValue'].find((it) => example.get(it) !== undefined);
  if (key) return example.child(key);
  const isLocalData = /^[^:]+\.(?:json|ya?ml)$/i.test(example.text('externalValue') ?? '');
  return isLocalData ? references.follow(example.child('externalValue')) : undefined;
}
