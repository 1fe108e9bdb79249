import { isRecord } from '../../../files/src/config/rule';
import { literal } from '../../module/literal';

const WIDTH = 100;

/** A plain value as an object literal, broken into lines where it is long. */
export function writeLiteral(value: unknown, indent = ''): string {
  const flat = inline(value);
  if (indent.length + flat.length <= WIDTH - 20 || !isRecord(value)) return flat;
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(
    ([key, it]) => `${inner}${keyOf(key)}: ${writeLiteral(it, inner)},\n`,
  );
  return `{\n${lines.join('')}${indent}}`;
}

/**
 * JSON in a template string. The compiler passes over it at once, and it still reads as JSON.
 *
 * @param isOpen Whether the object or list at a path gets a line for each member.
 */
export function writeJsonText(value: unknown, isOpen: (path: string[]) => boolean): string {
  const write = (it: unknown, path: string[]): string => {
    const members = typeof it === 'object' && it && isOpen(path) ? Object.entries(it) : [];
    if (!members.length) return literal(it);
    const indent = ' '.repeat(path.length);
    const isList = Array.isArray(it);
    const lines = members.map(
      ([key, member]) =>
        `${indent} ${isList ? '' : `${literal(key)}: `}${write(member, [...path, key])}`,
    );
    return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
  };
  return `\`${write(value, []).replace(/[\\`]|\$(?=\{)/g, '\\$&')}\``;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return literal(value);
  const fields = Object.entries(value).map(([key, it]) => `${keyOf(key)}: ${inline(it)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

function keyOf(key: string): string {
  // Written plainly, this one would set the object's prototype.
  if (key === '__proto__') return `[${literal(key)}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : literal(key);
}
