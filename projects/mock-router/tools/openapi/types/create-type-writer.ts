import type { Operation } from '../read/api-document';
import type { Direction, Schema } from '../read/schema';
import { OneWaySchemas } from './one-way-schemas';
import { TypeNames } from './type-names';
import { writeOperation } from './write-operation';
import { noteOn, writeShape, writeUnion } from './write-shape';

export interface TypeWriter {
  /** A type expression. A named schema is `Pet`, or `PetInput` where a request's form differs. */
  of(schema: Schema, direction?: Direction): string;
  /** Its parameters are the text that a URL holds, unless `parsed` is set. */
  operation(operation: Operation, options?: { parsed?: boolean }): string;
  /** Of every type that has been named so far. */
  declarations(): string;
}

interface Declaration {
  readonly identifier: string;
  readonly schema: Schema;
  readonly direction: Direction;
}

/** Below this, an unnamed schema gets a name, which keeps the stack and the lines short. */
const DEEPEST = 8;

/** @param options `reserved` lists the identifiers that the module declares or imports itself. */
export function createTypeWriter({
  reserved = [],
}: { reserved?: readonly string[] } = {}): TypeWriter {
  const names = new TypeNames(reserved);
  const oneWay = new OneWaySchemas();
  const declared = { request: new Map<Schema, string>(), response: new Map<Schema, string>() };
  const inlined = new Set<Schema>();
  const declarations: Declaration[] = [];

  function identifierOf(schema: Schema, wanted: Direction): string {
    const direction = wanted === 'request' && oneWay.has(schema) ? 'request' : 'response';
    let identifier = declared[direction].get(schema);
    if (!identifier) {
      identifier = names.claim(
        `${schema.name ?? 'Part'}${direction === 'request' ? ' Input' : ''}`,
      );
      declared[direction].set(schema, identifier);
      declarations.push({ identifier, schema, direction });
    }
    return identifier;
  }

  function shapeOf(schema: Schema, direction: Direction, around: readonly Schema[]): string[] {
    const path = [...around, schema];
    // A choice among itself would be a type that stands for itself.
    const isLoop = (it: Schema): boolean =>
      !!schema.variants && (it.origin ?? it) === (schema.origin ?? schema);
    return writeShape(schema, direction, (it) =>
      isLoop(it) ? 'never' : write(it, direction, path),
    );
  }

  function write(schema: Schema, direction: Direction, around: readonly Schema[]): string {
    const named = schema.name ? asDeclared(schema) : undefined;
    // YAML aliases share a schema with no name, which written out each time would multiply.
    const isShared =
      around.length > 1 &&
      schema.properties.size > 0 &&
      inlined.has(schema) &&
      hasUnnamedParts(schema);
    const needsName = around.includes(schema) || around.length > DEEPEST || isShared;
    const target = named ?? (needsName ? schema : undefined);
    inlined.add(schema);
    const alternatives = target
      ? [identifierOf(target, direction)]
      : shapeOf(schema, direction, around);
    return writeUnion(
      schema.nullable && !target?.nullable ? [...alternatives, 'null'] : alternatives,
    );
  }

  function declare({ identifier, schema, direction }: Declaration): string {
    const type = writeUnion([
      ...shapeOf(schema, direction, []),
      ...(schema.nullable ? ['null'] : []),
    ]);
    return [noteOn(schema) ?? [], `export type ${identifier} = ${type};\n`].flat().join('\n');
  }

  const of = (schema: Schema, direction: Direction = 'response'): string =>
    write(schema, direction, []);
  return {
    of,
    operation: (operation, { parsed = false } = {}) => writeOperation(operation, parsed, of),
    declarations: () => {
      const texts: string[] = [];
      // Writing one may add more.
      for (const declaration of declarations) texts.push(declare(declaration));
      return texts.join('\n');
    },
  };
}

/** The reusable schema that stands for this one, unless this one asks more of a value. */
function asDeclared(schema: Schema): Schema | undefined {
  const { origin = schema } = schema;
  return origin.required.size === schema.required.size ? origin : undefined;
}

function hasUnnamedParts(schema: Schema): boolean {
  return [...schema.properties.values()].some((it) => !it.name && (it.properties.size || it.items));
}
