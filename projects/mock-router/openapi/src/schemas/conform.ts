import type { Row, Shape, Shapes } from '../plan/api-data';
import { isRecord, own } from '../plan/is-record';
import { isNullable, isOutsideEnum, resolveShape, takes, takesValue } from './resolve-shape';

/** Ends a circle of required objects, which no value can fill. */
const DEEPEST_STAND_IN = 6;

/**
 * A stored value in the form that an answer declares: without the fields that the form lacks, and
 * with those that it requires. Gives `undefined` for a value of another kind.
 */
export function conform(value: unknown, given: Shape | undefined, shapes: Shapes): unknown {
  if (value === undefined) return undefined;
  if (value instanceof Date) return conform(value.toISOString(), given, shapes);
  const shape = resolveShape(given, shapes, value);
  if (!takesValue(shape, value)) return converted(value, shape);
  if (Array.isArray(value)) {
    const items = value.map((item) => conform(item, shape.items, shapes));
    const kept = items.filter((item) => item !== undefined);
    return withinBounds(kept, shape);
  }
  if (!isRecord(value)) return isOutsideEnum(shape, value) ? undefined : value;
  const isOpen = !shape.properties || shape.additionalProperties;
  const extra = Object.entries(isOpen ? value : {})
    .filter(([name]) => !own(shape.properties, name))
    .map(([name, field]) => [name, conform(field, shape.additionalProperties, shapes)]);
  return {
    ...fillObject(shape, shapes, (name, property) => conform(own(value, name), property, shapes)),
    ...Object.fromEntries(extra),
  };
}

/** An object with each declared field that `fieldOf` gives, and a stand-in for a required one. */
export function fillObject(
  { properties = {}, required = [] }: Shape,
  shapes: Shapes,
  fieldOf: (name: string, property: Shape) => unknown,
  depth = 0,
): Row {
  const fields = Object.entries(properties).map(([name, property]) => {
    const value = fieldOf(name, property);
    const isMissing = value === undefined && required.includes(name);
    return [name, isMissing ? standIn(property, shapes, depth + 1) : value];
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

export function withinBounds(items: unknown[], shape: Shape): unknown[] | undefined {
  return items.length < (shape.minItems ?? 0) ? undefined : items.slice(0, shape.maxItems);
}

/** The least that a shape accepts. */
export function standIn(given: Shape, shapes: Shapes, depth = 0): unknown {
  if (isNullable(given, shapes)) return null;
  if (given.sample !== undefined) return given.sample;
  const shape = resolveShape(given, shapes);
  if (shape.type === 'array') return [];
  return depth > DEEPEST_STAND_IN ? {} : fillObject(shape, shapes, () => undefined, depth);
}

/** Two forms of one row may disagree on whether an id is a number or text. */
function converted(value: unknown, shape: Shape): unknown {
  if (typeof value === 'number' && takes(shape, 'string')) {
    return shape.enum ? undefined : String(value);
  }
  if (typeof value !== 'string' || !/^-?\d+$/.test(value)) return undefined;
  if (!takes(shape, 'integer') && !takes(shape, 'number')) return undefined;
  // Rows hold an integer past 2^53 as its digits.
  return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
}
