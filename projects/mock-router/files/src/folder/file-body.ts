import { toUtf8 } from '../names/utf8';

/** A file's content. UTF-16 has both: the bytes as they were saved, and the text that they mean. */
export type FileContent =
  | { readonly text: string; readonly base64?: undefined }
  // The server has the bytes at hand, and leaves `base64` empty.
  | { readonly text?: string; readonly base64: string; readonly bytes?: Uint8Array };

/** How a generated module holds a file: in place, or in a chunk that is loaded on first use. */
export type FileBody = FileContent | { readonly load: () => Promise<{ default: FileContent }> };

/** Stays synchronous where it can, so that a test with fake timers needs no `await`. */
export function withContent<Result>(
  body: FileBody,
  use: (content: FileContent) => Result,
): Result | Promise<Result> {
  return 'load' in body ? body.load().then((chunk) => use(chunk.default)) : use(body);
}

/** Gives the text of a text file, and the bytes of any other. */
export function withBody<Result>(
  body: FileBody,
  use: (content: string | Uint8Array) => Result,
): Result | Promise<Result> {
  return withContent(body, (content) => use(content.text ?? bytesOf(content)));
}

export function bytesOf(content: FileContent): Uint8Array {
  if ('bytes' in content && content.bytes) return content.bytes;
  const { text, base64 } = content;
  const binary = base64 === undefined ? toUtf8(text) : atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
