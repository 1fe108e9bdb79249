import { ɵjoinBytes as joinBytes } from 'ngx-mock-router';

/** In bytes. A recording needs bodies whole, and an endless one must not fill the memory. */
export const MOST_READ = 10_000_000;

/** The start of a real body that passes by, for the log. */
export class BodyStart {
  size = 0;
  readonly #parts: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    if (this.size < MOST_READ) this.#parts.push(chunk.slice(0, MOST_READ - this.size));
    this.size += chunk.length;
  }

  get outcome(): { body: Uint8Array; size: number } {
    return { body: joinBytes(this.#parts), size: this.size };
  }
}
