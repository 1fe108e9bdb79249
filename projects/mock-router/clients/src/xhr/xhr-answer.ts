import {
  ɵdecodeText as decodeText,
  ɵjoinBytes as joinBytes,
  ɵtextReader as textReader,
} from 'ngx-mock-router';
import type { ResponseHead } from '../calls/receiver';

/** A response as far as it has come, in the forms that `XMLHttpRequest` offers. */
export class XhrAnswer {
  loaded = 0;
  readonly #parts: Uint8Array[] = [];
  #growing?: { read: (chunk: Uint8Array) => string; count: number; text: string };
  #text?: string;
  #object?: [unknown];
  readonly #type: string;

  /** @param mimeType What the app gave to `overrideMimeType()`. */
  constructor(
    readonly head: ResponseHead,
    mimeType?: string,
  ) {
    const given = head.headers['content-type'] ?? 'text/xml';
    // An override without a charset keeps that of the response.
    this.#type = mimeType ? `${mimeType};${given.split(';').slice(1).join(';')}` : given;
  }

  get total(): number {
    return Number(this.head.headers['content-length']) || 0;
  }

  add(chunk: Uint8Array): void {
    this.#parts.push(chunk);
    this.loaded += chunk.length;
  }

  /** Each chunk is decoded once, however often the app looks. */
  textSoFar(): string {
    const growing = (this.#growing ??= { read: textReader(this.#type), count: 0, text: '' });
    for (const chunk of this.#parts.slice(growing.count)) growing.text = growing.read(chunk);
    growing.count = this.#parts.length;
    return growing.text;
  }

  text(): string {
    return (this.#text ??= decodeText(joinBytes(this.#parts), this.#type));
  }

  /** The same object each time. With no `responseType`, it is that of `responseXML`. */
  object(responseType: XMLHttpRequestResponseType): unknown {
    return (this.#object ??= [this.#read(responseType)])[0];
  }

  #read(responseType: XMLHttpRequestResponseType): unknown {
    const bytes = joinBytes(this.#parts);
    const essence = this.#type.split(';')[0].trim().toLowerCase();
    if (responseType === 'arraybuffer') return bytes.buffer;
    if (responseType === 'blob') return new Blob([bytes], { type: essence });
    if (responseType === 'json') return parseJson(decodeText(bytes, '', false));
    if (responseType && essence === 'text/html') {
      return new DOMParser().parseFromString(this.text(), essence);
    }
    if (!bytes.length || !/[/+]xml$/.test(essence)) return null;
    const parsed = new DOMParser().parseFromString(this.text(), 'application/xml');
    return parsed.querySelector('parsererror') ? null : parsed;
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
