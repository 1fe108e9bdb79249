/**
 * Scripts, Markdown and MPEG streams cannot have their usual extensions: `generate` would run a
 * `.js` or `.ts` file as code, and take an `.md` file for a description.
 */
const EXTENSIONS: Record<string, string> = {
  'application/gzip': 'gz',
  'application/javascript': 'txt',
  'application/json': 'json',
  'application/ld+json': 'jsonld',
  'application/octet-stream': 'bin',
  'application/pdf': 'pdf',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.openxmlformats-officedocument.presentationml.presentation': 'pptx',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
  'application/wasm': 'wasm',
  'application/xml': 'xml',
  'application/yaml': 'yaml',
  'application/zip': 'zip',
  'audio/mpeg': 'mp3',
  'font/woff2': 'woff2',
  'image/avif': 'avif',
  'image/gif': 'gif',
  'image/jpeg': 'jpg',
  'image/png': 'png',
  'image/svg+xml': 'svg',
  'image/webp': 'webp',
  'text/calendar': 'ics',
  'text/css': 'css',
  'text/csv': 'csv',
  'text/html': 'html',
  'text/javascript': 'txt',
  'text/markdown': 'markdown',
  'text/plain': 'txt',
  'text/xml': 'xml',
  'text/yaml': 'yaml',
  'video/mp2t': 'm2t',
  'video/mp4': 'mp4',
  'video/webm': 'webm',
};

/**
 * The extension under which a body of this Content-Type is saved: `unknown` where there is none.
 *
 * @param lookUp A fuller table for the rarer types, such as `extension` of `mime-types`.
 */
export function extensionFor(
  contentType: string | null | undefined,
  lookUp?: (type: string) => string | false,
): string {
  const type = (contentType ?? '').split(';')[0].trim().toLowerCase();
  if (Object.hasOwn(EXTENSIONS, type)) return EXTENSIONS[type];
  const found = lookUp?.(type);
  if (found && !/^(?:ts|js|mjs|md|bak|tmp|orig|rej|save|sw[a-px])$/.test(found)) return found;
  return /[+/](json|xml|yaml)$/.exec(type)?.[1] ?? (type.startsWith('text/') ? 'txt' : 'unknown');
}
