// jsdom, and so a stock Jest set-up, has no TextEncoder, TextDecoder or Blob.arrayBuffer().

/** `Uint8Array<ArrayBuffer>`, in a form that TypeScript before 5.7 can read too. */
export type Bytes = ReturnType<Uint8Array['slice']>;

const BYTE_ORDER_MARKS: Record<string, string | undefined> = {
  '239,187': 'utf-8',
  '254,255': 'utf-16be',
  '255,254': 'utf-16le',
};

export function encodeText(text: string): Bytes {
  if (typeof TextEncoder !== 'undefined') return new TextEncoder().encode(text);
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\ufffd');
  return Uint8Array.from(unescape(encodeURIComponent(wellFormed)), (char) => char.charCodeAt(0));
}

export function byteLength(text: string): number {
  return /[\u0080-\uffff]/.test(text) ? encodeText(text).length : text.length;
}

export function isBeyondLatin1(text: string): boolean {
  return /[\u0100-\uffff]/.test(text);
}

export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const all = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

/** Decodes by the byte-order mark, as `XMLHttpRequest` does, else the charset, else as UTF-8. */
export function decodeText(bytes: Uint8Array, contentType: string, heedsMark = true): string {
  const marked = heedsMark && BYTE_ORDER_MARKS[`${bytes[0]},${bytes[1]}`];
  if (typeof TextDecoder === 'undefined') {
    // The parser of form data is the one UTF-8 decoder that jsdom has.
    const escaped = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
    return withoutMark(new URLSearchParams(`t=${escaped}`).get('t') ?? '');
  }
  return decoderFor(marked ? `charset=${marked}` : contentType).decode(bytes);
}

/** Takes chunks, and returns the text so far. A character that is not whole yet waits. */
export function textReader(contentType: string): (chunk: Uint8Array) => string {
  if (typeof TextDecoder === 'undefined') {
    const parts: Uint8Array[] = [];
    return (chunk) => (parts.push(chunk), decodeText(joinBytes(parts), '').replace(/\ufffd$/, ''));
  }
  const decoder = decoderFor(contentType);
  let text = '';
  return (chunk) => (text += decoder.decode(chunk, { stream: true }));
}

function decoderFor(contentType: string): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    return new TextDecoder();
  }
}

export function withoutMark(text: string): string {
  return text[0] === '\ufeff' ? text.slice(1) : text;
}

export function isBlob(value: unknown): value is Blob {
  return typeof Blob !== 'undefined' && value instanceof Blob;
}

/** A copy of the bytes of an ArrayBuffer or a view. By tag, since Jest has two ArrayBuffers. */
export function copyBytes(value: unknown): Bytes | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
  }
  const isBuffer = (value as ArrayBuffer)?.[Symbol.toStringTag] === 'ArrayBuffer';
  return isBuffer ? new Uint8Array(value as ArrayBuffer).slice() : undefined;
}

export function readBlob(blob: Blob): Promise<ArrayBuffer> {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
