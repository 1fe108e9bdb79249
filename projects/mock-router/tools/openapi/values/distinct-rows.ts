import { isRecord } from '../../../files/src/config/rule';
import type { Json, JsonObject, Schema } from '../read/schema';
import { DistinctField } from './distinct-field';
import { fits } from './fits';
import { makeValue } from './make-value';
import type { Slot } from './slot';
import { fieldWords } from './text/in-words';

const UNIQUE = /^(?:slug|e ?mail|user ?name|login|code|sku|name|title|key|uuid)$/;

/** Keeps the rows of one resource apart: in their keys, and in what people tell rows by. */
export class DistinctRows {
  private readonly fields = new Map<string, DistinctField>();

  constructor(
    private readonly schema: Schema,
    private readonly keys: readonly string[],
  ) {}

  /** Changes the values that an earlier row has. False if no key is left for this row. */
  admit(row: JsonObject, slot: Slot): boolean {
    for (const [name, made] of Object.entries(row)) {
      const isKey = this.keys.includes(name);
      if (!isKey && (typeof made !== 'string' || !UNIQUE.test(fieldWords(name)))) continue;
      const property = this.propertyFor(name, made);
      if (!property || (property.enum && !isKey) || Object.hasOwn(slot.holder.known, name))
        continue;

      const field = this.fields.get(name) ?? new DistinctField();
      this.fields.set(name, field);
      const isNumber = (typeof made === 'number' || typeof made === 'bigint') && !property.enum;
      const value = isNumber
        ? field.count(property, this.isExample(property, name, made, slot) ? made : undefined)
        : field.take(property, made, (attempt) => this.redraw(property, name, slot, attempt));
      if (value !== undefined) row[name] = value;
      else if (isKey && this.keys.length === 1) return false;
    }
    return true;
  }

  private propertyFor(name: string, value: Json): Schema | undefined {
    const forms = (this.schema.variants ?? [this.schema]).flatMap(
      (it) => it.properties.get(name) ?? [],
    );
    const property = forms.find((it) => fits(it, value)) ?? forms[0];
    return property?.variants?.find((it) => fits(it, value)) ?? property;
  }

  /** Zero is what tools put in an example, and a browser would round a longer key. */
  private isExample(property: Schema, name: string, value: Json, { cell }: Slot): boolean {
    const row = this.schema.examples[cell.index];
    const example = (isRecord(row) ? row[name] : undefined) ?? property.examples[cell.index];
    return value === example && Number.isSafeInteger(value) && value !== 0;
  }

  private redraw(property: Schema, name: string, slot: Slot, attempt: number): Json {
    const cell = slot.cell.beside(`attempt ${attempt}`);
    return makeValue(property, {
      ...slot,
      field: fieldWords(name),
      cell: cell.beside(name),
      holder: { ...slot.holder, cell },
      ancestors: [this.schema],
      awkward: false,
      turn: undefined,
      top: undefined,
    });
  }
}
