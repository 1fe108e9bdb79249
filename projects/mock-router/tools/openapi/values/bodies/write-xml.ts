import { blankSchema } from '../../read/blank-schema';
import type { Json, Schema } from '../../read/schema';

/** A value as XML, by the `xml` objects of its schema. */
export function writeXml(schema: Schema, value: Json): string {
  const root = { ...schema, xml: { ...schema.xml, wrapped: true } };
  return `${elements(schema.name ?? 'root', root, value, '').join('\n')}\n`;
}

function elements(field: string, schema: Schema, value: Json, indent: string): string[] {
  const name = nameOf(field, schema);
  const { namespace, prefix, wrapped } = schema.xml ?? {};
  const attributes = namespace
    ? [` xmlns${prefix ? `:${legal(prefix)}` : ''}="${escape(namespace)}"`]
    : [];
  const around = (lines: string[]): string[] => {
    const start = `${indent}<${name}${attributes.join('')}`;
    return lines.length ? [`${start}>`, ...lines, `${indent}</${name}>`] : [`${start}/>`];
  };
  if (value === null) return around([]);
  if (typeof value !== 'object') {
    return [`${indent}<${name}${attributes.join('')}>${escape(String(value))}</${name}>`];
  }
  if (Array.isArray(value)) {
    const items = schema.items ?? blankSchema();
    const itemName = indent ? field : (items.name ?? 'item');
    const lines = value.flatMap((it) =>
      elements(itemName, items, it, wrapped ? `${indent}  ` : indent),
    );
    return wrapped ? around(lines) : lines;
  }
  const lines = Object.entries(value).flatMap(([key, member]) => {
    const property = schema.properties.get(key) ?? blankSchema();
    if (!property.xml?.attribute) return elements(key, property, member, `${indent}  `);
    attributes.push(` ${nameOf(key, property)}="${escape(String(member ?? ''))}"`);
    return [];
  });
  return around(lines);
}

function nameOf(field: string, { xml }: Schema): string {
  return [xml?.prefix ?? [], xml?.name ?? field].flat().map(legal).join(':');
}

function legal(name: string): string {
  return name.replace(/[^\p{L}\d_.-]/gu, '_').replace(/^(?![\p{L}_])/u, '_');
}

function escape(text: string): string {
  return text.replace(/[<>&"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
