import type { Shape, Shapes } from '../plan/api-data';
import { isRecord, own } from '../plan/is-record';
import { isNullable, resolveShape, takes, takesValue } from './resolve-shape';

/**
 * What a server's binder makes of a request before it judges it: `"5"` is a number where one is
 * wanted, and an optional field that is null was not sent.
 *
 * @param isText The values came from a URL or a form, which have no types but text.
 */
export function tolerate(
  value: unknown,
  given: Shape | undefined,
  shapes: Shapes,
  isText: boolean,
): unknown {
  if (typeof Blob !== 'undefined' && value instanceof Blob) return (value as File).name ?? 'file';
  const shape = resolveShape(given, shapes, value);
  if (Array.isArray(value)) {
    if (isText && !takes(shape, 'array')) return tolerate(value[0], given, shapes, isText);
    return value.map((item) => tolerate(item ?? null, shape.items, shapes, isText));
  }
  if (value instanceof Date) return value.toISOString();
  if (isRecord(value)) {
    const fields = Object.entries(value).flatMap(([name, field]) => {
      const property = own(shape.properties, name);
      const isOptional = !shape.required?.includes(name);
      if (field === undefined || (property && isOptional && isUnset(field, property))) return [];
      return [[name, tolerate(field, property ?? shape.additionalProperties, shapes, isText)]];
    });
    return Object.fromEntries(fields);
  }
  if (typeof value !== 'string' || takesValue(shape, value)) return value;
  if (isText && takes(shape, 'array') && !value.startsWith('[')) {
    return tolerate(value.split(','), shape, shapes, isText);
  }
  return parsed(value, shape, isText);

  function isUnset(field: unknown, property: Shape): boolean {
    if (field === null) return !isNullable(property, shapes);
    return field === '' && (isText || !takes(resolveShape(property, shapes, field), 'string'));
  }
}

function parsed(text: string, shape: Shape, isText: boolean): unknown {
  const isNumber = /^[-+]?\d+(\.\d+)?$/.test(text);
  if (isNumber && (takes(shape, 'number') || takes(shape, 'integer'))) return Number(text);
  if (!isText) return text;
  if (takes(shape, 'boolean') && /^(true|false|[01])$/i.test(text)) return /^[t1]/i.test(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
