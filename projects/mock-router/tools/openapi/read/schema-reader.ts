import { blankSchema } from './blank-schema';
import { Discriminators } from './discriminators';
import { joinVariants } from './join-variants';
import { type Choice, Layers } from './layers';
import { type Draft, mergeKeywords } from './merge-keywords';
import { mergeMembers } from './merge-members';
import type { Part } from './part';
import { readLiteral } from './read-literal';
import type { References } from './references';
import type { Schema } from './schema';
import { SchemaNames } from './schema-names';
import type { Warnings } from './warnings';

/** Choices beside each other multiply, so past this many in one value only a first branch counts. */
const MOST_CHOICES = 4;

const STRUCTURE = ['properties', 'additionalProperties', 'items', 'prefixItems', 'enum', 'const'];

interface Job {
  readonly draft: Draft;
  readonly layers: readonly Part[];
}

/**
 * Builds the graph of schemas. A schema is handed out empty and filled from a queue, so neither a
 * cycle nor a chain of thousands of references uses the stack.
 */
export class SchemaReader {
  private readonly names: SchemaNames;
  private readonly layers: Layers;
  private readonly discriminators: Discriminators;
  private readonly ids = new Map<unknown, number>();
  private readonly made = new Map<string, Schema>();
  private readonly broken = new Set<Schema | undefined>();
  private jobs: Job[] = [];

  constructor(
    private readonly references: References,
    private readonly warnings: Warnings,
  ) {
    this.names = new SchemaNames(references);
    this.layers = new Layers(references, this.names);
    this.discriminators = new Discriminators(references, this.names, this.layers);
  }

  read(part: Part): Schema {
    const schema = this.conjoin([part]);
    for (const job of this.jobs) this.fill(job);
    const { jobs } = this;
    this.jobs = [];
    for (const job of jobs) this.dropBroken(job.draft);
    for (const job of jobs) this.discriminate(job);
    for (const { draft } of [...jobs].reverse()) {
      if (draft.variants) joinVariants(draft, draft.variants);
    }
    for (const job of jobs) this.readExamples(job);
    return schema;
  }

  /** Whether a `$ref` that leads nowhere leaves nothing known of it, or of its items. */
  isBroken(schema: Schema): boolean {
    return this.broken.has(schema) || this.broken.has(schema.items);
  }

  named(): Map<string, Schema> {
    const schemas = new Map<string, Schema>();
    for (const [name, part] of this.names.parts) schemas.set(name, this.read(part));
    return schemas;
  }

  private conjoin(parts: readonly Part[]): Schema {
    const { layers, isBroken } = this.layers.of(parts);
    const key = `${layers.map(({ value }) => this.idOf(value))}${isBroken ? '!' : ''}`;
    const known = this.made.get(key);
    if (known) return known;
    const draft = blankSchema();
    this.made.set(key, draft);
    if (isBroken) this.broken.add(draft);
    this.jobs.push({ draft, layers });
    return draft;
  }

  private idOf(value: unknown): number {
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size);
    return this.ids.get(value) as number;
  }

  private fill({ draft, layers }: Job): void {
    const open = this.layers.openChoices(layers);
    for (const layer of layers) {
      mergeKeywords(draft, layer, this.warnings);
      if (this.layers.choicesOf(layer).some((it) => it.nullable)) draft.nullable = true;
    }
    mergeMembers(draft, layers, this.references, (parts) => this.conjoin(parts));
    draft.type = draft.types[0];

    const shaping = layers.filter(
      (it) => open.some(({ layer }) => layer === it) || STRUCTURE.some((key) => it.get(key)),
    );
    this.name(draft, layers, shaping, open.length);
    const branches = this.branchesOf(layers, open[0], shaping.at(-1));
    if (!branches.length) return;
    draft.variants = branches.map((it) => this.conjoin([...layers, it]));
    draft.exclusive = open[0]?.exclusive ?? false;
  }

  private branchesOf(layers: readonly Part[], choice?: Choice, outermost?: Part): readonly Part[] {
    if (choice) {
      const choices = layers.flatMap((it) => this.layers.choicesOf(it));
      const made = choices.length - this.layers.openChoices(layers).length;
      return made < MOST_CHOICES ? choice.branches : choice.branches.slice(0, 1);
    }
    if (!outermost || !this.discriminators.propertyOf(outermost)) return [];
    const subtypes = this.discriminators.subtypesOf(outermost);
    return subtypes.some((it) => layers.some(({ value }) => value === it.value)) ? [] : subtypes;
  }

  /** A schema has the name of its outermost named layer that accounts for all of its shape. */
  private name(
    draft: Draft,
    layers: readonly Part[],
    shaping: readonly Part[],
    open: number,
  ): void {
    const named = layers.filter((it) => this.names.of(it));
    const own = [...named].reverse().find((candidate) => {
      const inner = this.layers.of([candidate]).layers;
      const isOneVariant = this.layers.openChoices(inner).length > open;
      return !isOneVariant && shaping.every(({ value }) => inner.some((it) => it.value === value));
    });
    draft.bases = named.filter((it) => it !== own).map((it) => this.names.of(it) as string);
    if (!own) return;
    draft.name = this.names.of(own);
    const origin = this.conjoin([own]);
    if (origin !== draft) draft.origin = origin;
  }

  private dropBroken(draft: Draft): void {
    if (!this.broken.size) return;
    const sound = [...draft.properties].filter(
      ([name, schema]) => !this.isBroken(schema) || draft.required.has(name),
    );
    if (sound.length < draft.properties.size) draft.properties = new Map(sound);
  }

  private discriminate({ draft, layers }: Job): void {
    for (const base of layers) {
      const name = this.discriminators.propertyOf(base);
      if (!name) continue;
      draft.discriminator = name;
      const tag = draft.variants ? undefined : this.discriminators.tagOf(base, layers);
      const declared = draft.properties.get(name);
      if (!tag || (!declared && draft.additional === false)) continue;
      const property = declared ?? blankSchema('string');
      const value = property.enum ? property.enum.find((it) => String(it) === tag) : tag;
      if (value === undefined || (!property.enum && property.type !== 'string')) continue;
      const narrowed = { ...property, name: undefined, origin: undefined, enum: [value] };
      draft.properties = new Map(draft.properties).set(name, narrowed);
    }
  }

  /** Outermost first. The example of a base lacks what a later layer adds. */
  private readExamples({ draft, layers }: Job): void {
    const examples: Part[] = [];
    for (const layer of [...layers].reverse()) {
      examples.push(layer.child('example'), layer.child('x-example'));
      examples.push(...layer.child('examples').items());
      if (draft.default === undefined && layer.get('default') !== undefined) {
        draft.default = readLiteral(layer.child('default'), draft);
      }
      if (layer.get('properties')) break;
    }
    const values = examples.map((it) => readLiteral(it, draft)).filter((it) => it !== undefined);
    if (values.length) draft.examples = values;
  }
}
