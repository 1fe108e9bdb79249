import { isRecord } from '../../../files/src/config/rule';
import type { Part } from './part';
import { hasRef, type References } from './references';
import { isBareRef, type SchemaNames } from './schema-names';

const DEEPEST = 200;

/** The schema objects that all apply to one value, each after those that it builds on. */
export interface Stack {
  readonly layers: readonly Part[];
  /** Whether a `$ref` among them leads nowhere. */
  readonly isBroken: boolean;
}

export interface Choice {
  readonly layer: Part;
  /** Without those that only allow `null`. */
  readonly branches: readonly Part[];
  readonly exclusive: boolean;
  readonly nullable: boolean;
}

/** Unfolds `$ref`, `allOf`, and a choice with one real branch. */
export class Layers {
  constructor(
    private readonly references: References,
    private readonly names: SchemaNames,
  ) {}

  of(parts: readonly Part[]): Stack {
    const layers: Part[] = [];
    const seen = new Set<unknown>();
    let isBroken = false;
    const add = (part: Part, depth: number): void => {
      if (!isRecord(part.value) || seen.has(part.value) || depth > DEEPEST) return;
      seen.add(part.value);
      if (hasRef(part)) {
        const target = this.references.resolve(part) && this.references.target(part);
        isBroken ||= !target;
        if (target) this.names.meet(target);
        if (target) add(target, depth + 1);
        if (isBareRef(part)) return;
      }
      const only = this.choicesOf(part).flatMap((it) => (it.branches[1] ? [] : it.branches));
      for (const base of [...part.child('allOf').items(), ...only]) add(base, depth + 1);
      layers.push(part);
    };
    for (const part of parts) add(part, 0);
    return { layers, isBroken };
  }

  choicesOf(layer: Part): Choice[] {
    return ['oneOf', 'anyOf']
      .filter((key) => Array.isArray(layer.get(key)))
      .map((key) => {
        const all = layer.child(key).items();
        const branches = all.filter((it) => isRecord(it.value) && !this.isNull(it));
        return {
          layer,
          branches,
          exclusive: key === 'oneOf',
          nullable: all.some((it) => this.isNull(it)),
        };
      });
  }

  /** The choices of which no branch is among the layers yet, as it is in a subtype. */
  openChoices(layers: readonly Part[]): Choice[] {
    const isTaken = (branch: Part): boolean => {
      const value = isBareRef(branch) ? this.references.resolve(branch)?.value : branch.value;
      return layers.some((it) => it.value === value);
    };
    return layers
      .flatMap((layer) => this.choicesOf(layer))
      .map((it) => ({ ...it, branches: it.branches.filter((b) => this.references.resolve(b)) }))
      .filter(({ branches }) => branches.length && !branches.some(isTaken));
  }

  private isNull(branch: Part): boolean {
    const schema = this.references.resolve(branch);
    if (!schema) return false;
    const values = schema.get('enum') ?? [schema.get('const')];
    const types = [schema.get('type')].flat();
    return (
      types.every((it) => it === 'null' || it === null) ||
      (Array.isArray(values) && values.length === 1 && values[0] === null)
    );
  }
}
