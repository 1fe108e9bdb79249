import type { Schema } from '../read/schema';
import { innerSchemas } from './inner-schemas';

/** The schemas that hold a `readOnly` or `writeOnly` property, however deep, and so need two types. */
export class OneWaySchemas {
  private readonly holders = new Map<Schema, Schema[]>();
  private readonly found = new Set<Schema>();

  has(schema: Schema): boolean {
    if (!this.holders.has(schema)) this.explore(schema);
    return this.found.has(schema);
  }

  /** Goes down once and marks upward, so that cycles and long chains cost no more than their size. */
  private explore(start: Schema): void {
    const queue = [start];
    const marked: Schema[] = [];
    this.holders.set(start, []);
    for (const schema of queue) {
      for (const inner of innerSchemas(schema)) {
        if (!this.holders.has(inner)) queue.push(inner);
        const holders = this.holders.get(inner) ?? [];
        this.holders.set(inner, holders);
        holders.push(schema);
        if (inner.readOnly || inner.writeOnly || this.found.has(inner)) marked.push(schema);
      }
    }
    for (const schema of marked) {
      if (this.found.has(schema)) continue;
      this.found.add(schema);
      for (const holder of this.holders.get(schema) ?? []) marked.push(holder);
    }
  }
}
