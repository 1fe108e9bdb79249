import type { Shape, Shapes } from '../plan/api-data';
import { isRecord, own } from '../plan/is-record';
import { type Pointer } from '../plan/operation-plan';
import { stepsOf } from '../plan/pointer';

/** The shape itself, and of several alternatives the one that `value` is closest to. */
export function resolveShape(given: Shape | undefined, shapes: Shapes, value?: unknown): Shape {
  const shape = named(given, shapes);
  if (!shape.anyOf?.length) return shape;
  const options = shape.anyOf.map((option) => named(option, shapes));
  const scores = options.map((option) => closeness(option, value, shapes));
  const best = options[scores.indexOf(Math.max(...scores))];
  return best.anyOf?.length ? named(best.anyOf[0], shapes) : best;
}

export function shapeAt(shape: Shape | undefined, shapes: Shapes, pointer?: Pointer): Shape {
  const inner = (at: Shape | undefined, step: string): Shape | undefined =>
    own(resolveShape(at, shapes).properties, step);
  return stepsOf(pointer).reduce(inner, shape) ?? {};
}

/** Whether a shape takes a type of JSON. One that names none takes all. */
export function takes({ type }: Shape, wanted: string): boolean {
  return type === undefined || [type].flat().includes(wanted);
}

export function isNullable(given: Shape, shapes: Shapes): boolean {
  const shape = named(given, shapes);
  return (shape.anyOf ?? [shape]).some(({ type }) => [type].flat().includes('null'));
}

export function takesValue(shape: Shape, value: unknown): boolean {
  if (value === null) return takes(shape, 'null');
  if (Number.isInteger(value) && takes(shape, 'integer')) return true;
  return takes(shape, Array.isArray(value) ? 'array' : typeof value);
}

function named(shape: Shape = {}, shapes: Shapes): Shape {
  return shape.$ref === undefined ? shape : shapes[shape.$ref];
}

function closeness(shape: Shape, value: unknown, shapes: Shapes): number {
  if (value === undefined) return 0;
  if (!takesValue(shape, value) || isOutsideEnum(shape, value)) return -Infinity;
  if (!isRecord(value)) return 0;
  let score = 0;
  for (const [name, property] of Object.entries(shape.properties ?? {})) {
    const field = own(value, name);
    if (field === undefined) score -= shape.required?.includes(name) ? 2 : 0;
    else score += isOutsideEnum(named(property, shapes), field) ? -1000 : 1;
  }
  return score;
}

export function isOutsideEnum(shape: Shape, value: unknown): boolean {
  return !!shape.enum && typeof value !== 'object' && !shape.enum.includes(value);
}
