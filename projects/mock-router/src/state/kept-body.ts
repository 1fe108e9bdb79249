import { byteLength, copyBytes, isBeyondLatin1, isBlob } from '../encoding/bytes';

/** In characters of text, or bytes. */
export const MOST_KEPT = 100_000;

/** A part's boundary and headers in a multipart body, roughly. */
const PART_OVERHEAD = 100;

/** A body as it was at one moment, which later changes to the app's objects cannot reach. */
export class KeptBody {
  truncated = false;
  #value: string | Blob | FormData | null = null;
  knownSize?: number;
  #isJson: boolean;

  /** @param sent Text, or binary or form data. */
  constructor(sent: unknown, isJson = false) {
    this.#isJson = isJson;
    if (sent == null || sent === '') return;
    if (typeof sent === 'string' || isBlob(sent)) {
      this.#value = sent;
    } else if (typeof FormData !== 'undefined' && sent instanceof FormData) {
      const copy = (this.#value = new FormData());
      sent.forEach((part, name) => copy.append(name, part));
    } else {
      const bytes = copyBytes(sent);
      this.#value = bytes ? new Blob([bytes]) : String(sent);
    }
  }

  get size(): number {
    return (this.knownSize ??= sizeOf(this.#value));
  }

  /** About the bytes of memory that it takes, with the parsed copy that an entry may hold. */
  get weight(): number {
    const value = this.#value;
    if (typeof value !== 'string') return value ? this.size : 0;
    return value.length * ((isBeyondLatin1(value) ? 2 : 1) + (this.#isJson ? 2 : 0));
  }

  /** Gives up what is over the cap, and says whether there was any. */
  cap(most: number): boolean {
    const value = this.#value;
    if (!value || (typeof value === 'string' ? value.length : this.size) <= most) return false;
    this.knownSize = this.size;
    // A plain slice would keep the whole string alive.
    this.#value = most && typeof value === 'string' ? ` ${value.slice(0, most)}`.slice(1) : null;
    this.#isJson = false;
    return (this.truncated = true);
  }

  read(): unknown {
    const value = this.#value;
    try {
      return this.#isJson && typeof value === 'string' ? JSON.parse(value) : value;
    } catch {
      return value;
    }
  }
}

function sizeOf(value: string | Blob | FormData | null): number {
  if (value === null) return 0;
  if (typeof value === 'string') return byteLength(value);
  if (isBlob(value)) return value.size;
  return [...value].reduce(
    (sum, [name, part]) => sum + PART_OVERHEAD + name.length + sizeOf(part),
    0,
  );
}
