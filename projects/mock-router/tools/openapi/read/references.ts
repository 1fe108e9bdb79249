import { isRecord } from '../../../files/src/config/rule';
import { percentDecode } from '../../../files/src/names/percent';
import { type DocumentFiles, Unreachable } from './document-files';
import type { Part } from './part';
import type { Warnings } from './warnings';

const LONGEST_CHAIN = 100;

/** Follows `$ref`s. One that leads nowhere gives `undefined`, and a warning. */
export class References {
  readonly root: Part;
  private readonly targets = new WeakMap<object, Part | undefined>();
  private identified?: Map<unknown, Part>;

  constructor(
    private readonly files: DocumentFiles,
    private readonly warnings: Warnings,
  ) {
    this.root = files.root;
  }

  /** The reusable schemas, by name. */
  get definitions(): Part | undefined {
    if (this.root.get('definitions')) return this.resolve(this.root.child('definitions'));
    const components = this.resolve(this.root.child('components'));
    return components && this.resolve(components.child('schemas'));
  }

  /** The end of a row of `$ref`s, or the part itself if it has none. */
  resolve(start: Part): Part | undefined {
    let part: Part | undefined = start;
    for (let steps = 0; part && hasRef(part); steps++) {
      if (steps === LONGEST_CHAIN) {
        this.warnings.add(start, 'has a $ref that leads only back to itself.');
        return undefined;
      }
      part = this.target(part);
    }
    return part;
  }

  /** What the `$ref` of a part points to. */
  target(part: Part): Part | undefined {
    const holder = part.value as object;
    if (!this.targets.has(holder)) {
      // A pointer may pass through the very `$ref` that it stands in.
      this.targets.set(holder, undefined);
      this.targets.set(holder, this.follow(part.child('$ref')));
    }
    return this.targets.get(holder);
  }

  /** What a reference points to that is given as text, as in a discriminator's `mapping`. */
  follow(reference: Part): Part | undefined {
    const text = String(reference.value);
    try {
      const found = this.find(text, reference);
      if (found) return found;
      throw new Unreachable('nothing is there. Correct the name.');
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      this.warnings.add(reference, `is ${JSON.stringify(text)}, and ${error.message}`);
      return undefined;
    }
  }

  private find(text: string, from: Part): Part | undefined {
    const [, address, fragment = ''] = /^([^#]*)(?:#(.*))?$/s.exec(text) as string[];
    if (fragment && !fragment.startsWith('/')) {
      return this.byIdentifier(text) ?? this.walk(this.root, `/${fragment}`);
    }
    if (!address) {
      // In a split document, people write `#/components/…` and mean the main file.
      return this.walk(topOf(from), fragment) ?? this.walk(this.root, fragment);
    }
    const named = this.definitions?.child(address);
    const top =
      (named?.value === undefined ? this.byIdentifier(address) : named) ??
      this.files.open(percentDecode(address), from);
    return this.walk(top, fragment);
  }

  private walk(top: Part, pointer: string): Part | undefined {
    const steps = pointer.split('/').slice(1);
    let part: Part | undefined = top;
    while (part && steps.length) {
      const rest = steps.join('/');
      const step = steps.shift() as string;
      const key = percentDecode(step).replaceAll('~1', '/').replaceAll('~0', '~');
      const holder: Part | undefined = part.get(key) === undefined ? this.resolve(part) : part;
      // Some generators leave a `%` or a `/` in a name as it is.
      if (holder?.get(key) === undefined && holder?.get(rest)) return holder.child(rest);
      part = holder?.child(key);
    }
    return part?.value == null ? undefined : part;
  }

  /** The reusable schema with this `$id` or `#anchor`. */
  private byIdentifier(identifier: string): Part | undefined {
    this.identified ??= new Map(
      (this.definitions?.members() ?? []).flatMap(([, part]) => [
        [part.get('$id'), part],
        [`#${part.text('$anchor') ?? ''}`, part],
      ]),
    );
    return this.identified.get(identifier);
  }
}

export function hasRef(part: Part): boolean {
  return isRecord(part.value) && typeof part.value['$ref'] === 'string';
}

function topOf(part: Part): Part {
  return part.parent ? topOf(part.parent) : part;
}
