import { isMethod, isStatus } from './methods';
import { percentDecode, percentEncode } from './percent';

export interface FileNameParts {
  readonly method: string;
  /**
   * A URL's path, without a query. `{name}` marks a parameter, which cannot clash with the
   * `pathname` of a `URL`, since that has its braces encoded.
   */
  readonly path: string;
  /** Left out only for a description, whose extension is `md`. */
  readonly status?: number;
  readonly extension: string;
  readonly comments?: readonly string[];
}

/** File systems allow 255 bytes for a name. These leave room for the method, status and extension. */
const SEGMENT_BYTES = 120;
const COMMENT_BYTES = 48;

/** What Windows forbids, what the convention gives a meaning, and what cannot be seen. */
const RESERVED = /[<>:"/\\|?*()[\]\p{C}]|%(?=[\da-f]{2})|[^\S ]/giu;
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
const SKIPPED = /^(?:[.#~ ]|(?:node_modules|__MACOSX|@eaDir)$)/i;

/**
 * The path of a mock's file from its folder: legal on Windows, and inside the folder whatever the
 * URL holds. A character that a name cannot have is percent-encoded, and `generate` decodes it.
 * A segment too long for a name becomes a parameter.
 */
export function formatFileName(parts: FileNameParts): string {
  const { method, status, extension, comments = [] } = parts;
  refuseUnless(isMethod(method), `the method "${method}"`, 'an HTTP method');
  refuseUnless(isStatus(String(status ?? 200)), `the status ${status}`, '200 to 599');
  refuseUnless(/^[\w+-]{1,20}$/.test(extension), `the extension "${extension}"`, 'letters');

  const path = parts.path.split('/').filter(Boolean).map(formatSegment).join('/');
  const notes = comments.map((comment) => `(${formatComment(comment)})`).join('');
  const ending = [method.toUpperCase(), status, extension].filter(Boolean).join('.');
  return `${path}${notes.replaceAll('()', '')}.${ending}`;
}

function refuseUnless(isValid: boolean, what: string, use: string): void {
  if (!isValid) throw new Error(`[mock-router] A mock file cannot have ${what}. Use ${use}.`);
}

function formatSegment(segment: string): string {
  const name = segment
    .split(/\{([^{}]+)\}/)
    .map((part, i) =>
      i % 2 ? `[${part.replace(/[^\p{L}\p{N}_$-]/gu, '_')}]` : escape(percentDecode(part)),
    )
    .join('')
    .replace(/[. ~]$/, percentEncode)
    // Or a folder could have the name of a mock beside it.
    .replace(/(?<=\.[a-z-]+)\.(?=[2-5]\d\d\.|md$)/gi, percentEncode);
  const safe = DEVICE.test(name) || SKIPPED.test(name) ? name.replace(/^./, percentEncode) : name;
  return byteLength(safe) > SEGMENT_BYTES ? '[value]' : safe;
}

function formatComment(comment: string): string {
  const chars = Array.from(comment.replace(/\s+/g, ' ').trim()).slice(0, COMMENT_BYTES);
  while (byteLength(escape(chars.join(''))) > COMMENT_BYTES) chars.pop();
  return escape(chars.join('').trim());
}

function escape(text: string): string {
  return text.normalize().replace(RESERVED, percentEncode);
}

function byteLength(text: string): number {
  return percentEncode(text).length / 3;
}
