import type { Layers } from './layers';
import type { Part } from './part';
import type { References } from './references';
import type { SchemaNames } from './schema-names';

/** Which subtypes a base with a `discriminator` has, and which value stands for each. */
export class Discriminators {
  private heirs?: Map<unknown, Part[]>;
  private readonly mappings = new WeakMap<object, [tag: string, target: Part][]>();

  constructor(
    private readonly references: References,
    private readonly names: SchemaNames,
    private readonly layers: Layers,
  ) {}

  /** In OpenAPI 2, a discriminator is the property's name alone. */
  propertyOf(base: Part): string | undefined {
    return base.text('discriminator') ?? base.child('discriminator').text('propertyName');
  }

  subtypesOf(base: Part): Part[] {
    const mapped = this.mappingOf(base).map(([, target]) => target);
    const subtypes = mapped.length ? mapped : (this.allHeirs().get(base.value) ?? []);
    const distinct = new Map(subtypes.map((it) => [it.value, it]));
    distinct.delete(base.value);
    return [...distinct.values()];
  }

  /** The value for a schema that is made of these layers. */
  tagOf(base: Part, layers: readonly Part[]): string | undefined {
    const outward = [...layers].reverse();
    const mapping = this.mappingOf(base);
    for (const layer of outward) {
      const entry = mapping.find(([, target]) => target.value === layer.value);
      if (entry) return entry[0];
    }
    const branches = this.layers.choicesOf(base).flatMap((it) => it.branches);
    const chosen = branches.map((it) => this.references.resolve(it)?.value);
    const subtype =
      outward.find((it) => chosen.includes(it.value)) ??
      outward.slice(0, outward.indexOf(base)).find((it) => this.names.of(it));
    return subtype && this.names.of(subtype);
  }

  private mappingOf(base: Part): [tag: string, target: Part][] {
    const known = this.mappings.get(base.value as object);
    if (known) return known;
    const entries = base.child('discriminator').child('mapping').members();
    const mapping = entries.flatMap(([tag, reference]): [string, Part][] => {
      const found = this.references.follow(reference);
      const target = found && this.references.resolve(found);
      if (target) this.names.meet(target);
      return target ? [[tag, target]] : [];
    });
    this.mappings.set(base.value as object, mapping);
    return mapping;
  }

  private allHeirs(): Map<unknown, Part[]> {
    if (this.heirs) return this.heirs;
    const heirs = new Map<unknown, Part[]>();
    for (const listed of [...this.names.parts.values()]) {
      const part = this.references.resolve(listed);
      if (!part?.get('allOf')) continue;
      for (const base of this.layers.of([part]).layers.filter((it) => this.propertyOf(it))) {
        heirs.set(base.value, [...(heirs.get(base.value) ?? []), part]);
      }
    }
    return (this.heirs = heirs);
  }
}
