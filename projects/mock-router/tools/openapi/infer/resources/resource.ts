import type { FieldRule, Reference } from '../../../../openapi/src/plan/resource-plan';
import type { Schema } from '../../read/schema';
import { areAlike, fieldsOf, identityOf, isForm } from '../endpoints/forms';

/** A resource while it is being inferred. */
export class Resource {
  key = 'id';
  /** The field in which the server numbers its rows, if they show one. */
  id?: string;
  /** The user chose the key, so every path addresses a row by it. */
  isKeyGiven = false;
  /** A path takes a key that no answer declares. */
  isKeyMissing = false;
  isSingle = false;
  /** Some path lists it without naming a parent. */
  isListed = false;
  /** The schemas in which answers show a row, the fullest first. */
  readonly forms: Schema[] = [];
  /** The schemas in which requests write one. */
  readonly bodies: Schema[] = [];
  /** Every field of those, and the hidden ones. */
  readonly fields = new Map<string, Schema>();
  readonly rules = new Map<string, FieldRule>();
  readonly unique = new Set<string>();
  readonly hidden = new Set<string>();
  /** The fields that a request may write. `*` stands for all. */
  readonly writable = new Set<string>();
  /** The references that lead to the parent that a row belongs to. */
  readonly owners = new Set<string>();
  /** The references by which a path finds one row, so that each parent needs one. */
  readonly paired = new Set<string>();

  /**
   * @param nouns What paths and fields may call it.
   * @param place Its first place in the paths.
   */
  constructor(
    readonly name: string,
    readonly nouns: readonly string[],
    readonly place: string,
  ) {}

  addForm(form: Schema | undefined): void {
    if (!isForm(form) || this.forms.some((it) => identityOf(it) === identityOf(form))) return;
    this.forms.push(form);
    this.addFields(form);
  }

  addBody(body: Schema | undefined): void {
    if (!isForm(body)) {
      if (body?.type === 'object') this.writable.add('*');
      return;
    }
    this.bodies.push(body);
    this.addFields(body);
    for (const [name, field] of fieldsOf(body)) if (!field.readOnly) this.writable.add(name);
  }

  /** Adds a field that no answer shows, under a name that is free. */
  addHidden(wanted: string, schema: Schema): string {
    let name = wanted;
    while (this.fields.has(name)) name = `_${name}`;
    this.fields.set(name, schema);
    this.hidden.add(name);
    return name;
  }

  isFormOf(schema: Schema | undefined): boolean {
    const known = this.forms.length ? this.forms : this.bodies;
    return isForm(schema) && known.some((form) => areAlike(form, schema));
  }

  /** Whether some answer must have the field, with a value. */
  needs(name: string): boolean {
    return this.forms.some(
      (form) => form.required.has(name) && !form.properties.get(name)?.nullable,
    );
  }

  referencesTo({ name }: Resource): [string, Reference][] {
    return [...this.rules].flatMap(([field, rule]): [string, Reference][] =>
      rule.is === 'reference' && rule.to === name ? [[field, rule]] : [],
    );
  }

  private addFields(form: Schema): void {
    for (const [name, field] of fieldsOf(form)) {
      if (!this.fields.has(name)) this.fields.set(name, field);
    }
  }
}
