import { basename, extname } from 'node:path';
import { isRecord } from '../../../files/src/config/rule';
import type { Part } from './part';
import { hasRef, type References } from './references';

const HOLDERS: unknown[] = ['schemas', 'definitions', '$defs'];

/** The names of the reusable schemas: those that the document lists, and those of split files. */
export class SchemaNames {
  readonly parts = new Map<string, Part>();
  private readonly names = new WeakMap<object, string>();

  constructor(references: References) {
    const listed = references.definitions?.members() ?? [];
    for (const [name, part] of listed) {
      this.parts.set(name, part);
      if (isRecord(part.value) && !isBareRef(part)) this.names.set(part.value, name);
    }
    for (const [name, part] of listed.filter(([, it]) => isBareRef(it))) {
      const value = references.resolve(part)?.value;
      if (isRecord(value) && !this.names.has(value)) this.names.set(value, name);
    }
  }

  of(part: Part): string | undefined {
    return this.names.get(part.value as object);
  }

  /** Names the target of a `$ref`, if it is a file of its own or is listed in one. */
  meet(target: Part): void {
    const { parent, file, value } = target;
    if (!isRecord(value) || this.names.has(value) || isBareRef(target)) return;
    if (parent?.parent && !HOLDERS.includes(parent.key)) return;
    const wanted = parent ? String(target.key) : basename(file.path, extname(file.path));
    let name = wanted;
    for (let count = 2; this.parts.has(name); count++) name = `${wanted}${count}`;
    this.parts.set(name, target);
    this.names.set(value, name);
  }
}

export function isBareRef(part: Part): boolean {
  return hasRef(part) && Object.keys(part.value as object).length === 1;
}
