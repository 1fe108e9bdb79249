// Bytes are a string here, one character for each: jsdom, and so a stock Jest set-up, has no TextEncoder.

export function toUtf8(text: string): string {
  return unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')));
}

/** `undefined` where the bytes are no UTF-8. */
export function fromUtf8(bytes: string): string | undefined {
  try {
    return decodeURIComponent(escape(bytes));
  } catch {
    return undefined;
  }
}
