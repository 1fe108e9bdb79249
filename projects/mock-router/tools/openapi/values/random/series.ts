/** Folds a name or a number into a seed. */
export function mix(seed: number, step: string | number): number {
  let hash = seed ^ 0x9e3779b9;
  if (typeof step === 'number') hash = Math.imul(hash, 0x01000193) + step;
  else
    for (let i = 0; i < step.length; i++) hash = Math.imul(hash ^ step.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Random numbers that cost nothing to start, since every value has a series of its own. */
export class Series {
  private count = 0;

  constructor(private readonly seed: number) {}

  /** From 0 up to, but without, 1. */
  next(): number {
    return mix(this.seed, this.count++) / 2 ** 32;
  }

  /** With both ends. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.int(0, items.length - 1)];
  }

  chars(alphabet: string, length: number): string {
    return Array.from({ length }, () => this.pick(alphabet)).join('');
  }

  digits(length: number): string {
    return this.chars('0123456789', length);
  }

  hex(length: number): string {
    return this.chars('0123456789abcdef', length);
  }
}
