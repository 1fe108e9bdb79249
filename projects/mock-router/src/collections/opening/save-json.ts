import { mockError } from '../../contract/mock-error';

/** Some browsers only start to read the file after the click has returned. */
const KEEP_URL_MS = 1000;

export function saveJson(document: Document | undefined, fileName: string, value: unknown): void {
  if (!document || typeof URL.createObjectURL !== 'function') {
    throw mockError('save() needs a browser to download to. Here, read the rows from "data".');
  }
  const text = `${JSON.stringify(value, null, 2)}\n`;
  const link = document.createElement('a');
  const url = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.href = url;
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL?.(url), KEEP_URL_MS);
}
