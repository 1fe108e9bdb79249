import { ɵbyteLength as byteLength } from 'ngx-mock-router';
import type { Frame } from './frame';

const CAPACITY = 500;
const MOST_CHARACTERS = 20_000;
const MOST_BYTES = 512;

export interface LoggedFrame {
  /** Counts up from 1 in each connection. */
  readonly id: number;
  /** Who sent it. */
  readonly from: 'app' | 'server' | 'hand';
  /** As `Date.now()` gives it. */
  readonly at: number;
  /** In bytes. */
  readonly size: number;
  /** Of a large frame, only the start. */
  readonly data: Frame;
  readonly isTruncated: boolean;
}

/** The last frames of one connection, both ways. */
export class FrameLog {
  /** How many there have been. */
  count = 0;
  /** The frame with a given id is at `id % CAPACITY`. */
  #ring: LoggedFrame[] = [];

  add(from: LoggedFrame['from'], frame: Frame): void {
    const id = ++this.count;
    const isText = typeof frame === 'string';
    const size = isText ? byteLength(frame) : frame.byteLength;
    const isTruncated = isText ? frame.length > MOST_CHARACTERS : size > MOST_BYTES;
    const data = isText ? (isTruncated ? startOf(frame) : frame) : frame.slice(0, MOST_BYTES);
    this.#ring[id % CAPACITY] = { id, from, at: Date.now(), size, data, isTruncated };
  }

  /** Oldest first. */
  list(): LoggedFrame[] {
    const oldest = (this.count + 1) % CAPACITY;
    return [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)].filter(Boolean);
  }

  clear(): void {
    this.#ring = [];
  }
}

/** A copy, since a slice keeps the whole text alive. */
function startOf(text: string): string {
  return JSON.parse(JSON.stringify(text.slice(0, MOST_CHARACTERS)));
}
