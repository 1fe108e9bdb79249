import { isRecord, type Place } from '../../../files/src/config/rule';
import type { ParsedFile } from './parse-yaml';

export interface SourceFile {
  readonly path: string;
  readonly parsed: ParsedFile;
}

/** A value of a document, and where it stands. */
export class Part {
  constructor(
    readonly value: unknown,
    readonly file: SourceFile,
    readonly parent?: Part,
    readonly key: string | number = '',
  ) {}

  get place(): Place {
    return this.parent ? [...this.parent.place, this.key] : [];
  }

  /** The value of a member, without the cost of its place. */
  get(key: string | number): unknown {
    const { value } = this;
    const isOwn = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
    return isOwn ? (value as Record<string, unknown>)[key] : undefined;
  }

  /** A member as text. YAML makes a number of an unquoted `1.0`. */
  text(key: string): string | undefined {
    const value = this.get(key);
    if (value == null || typeof value === 'object') return undefined;
    return this.child(key).spelling ?? String(value);
  }

  get spelling(): string | undefined {
    const holder = this.parent?.value as object | undefined;
    return holder && this.file.parsed.spellings?.get(holder)?.get(String(this.key));
  }

  child(key: string | number): Part {
    return new Part(this.get(key), this.file, this, key);
  }

  members(): [key: string, part: Part][] {
    return isRecord(this.value) ? Object.keys(this.value).map((it) => [it, this.child(it)]) : [];
  }

  items(): Part[] {
    return Array.isArray(this.value) ? this.value.map((_, i) => this.child(i)) : [];
  }
}
