import type { Finding } from './finding';
import { isSecretName } from './is-secret-name';

const HEADINGS =
  /^\ufeff?"?[\w .-]{1,80}"?([,;\t])(?:"?[\w .-]{0,80}"?\1){0,200}"?[\w .-]{0,80}"?(?=\r?\n)/;

/** The cells of a CSV text whose column has a credential's name. */
export function findInColumns(text: string): Finding[] {
  const [line, delimiter] = HEADINGS.exec(text) ?? [];
  const names = line?.split(delimiter) ?? [];
  if (!line || !names.some((name) => isSecretName(name))) return [];

  const found: Finding[] = [];
  const cells = new RegExp(
    `("[^"]*(?:""[^"]*)*"|[^${delimiter}\\r\\n]*)(${delimiter}?)(?:\\r?\\n)?`,
    'g',
  );
  let column = 0;
  for (const { 1: cell, 2: more, 0: all, index } of text.matchAll(cells)) {
    const name = names[column] ?? '';
    const quotes = Number(/^".*"$/s.test(cell));
    if (index > line.length && isSecretName(name)) {
      const kind = isSecretName(name, 'password') ? 'password' : 'token';
      found.push({ start: index + quotes, end: index + cell.length - quotes, kind });
    }
    column = more && !all.endsWith('\n') ? column + 1 : 0;
  }
  return found;
}
