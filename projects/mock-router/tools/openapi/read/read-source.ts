import { parseJson } from '../../config/parse-json';
import { readText } from '../../io/read-text';
import { type ParsedFile, parseYaml } from './parse-yaml';

/** Reads JSON or YAML, by the extension or else the first character. Throws a `ProblemsError`. */
export function readSource(file: string, maxBytes?: number): ParsedFile {
  const text = readText(file, maxBytes);
  // A download keeps the name in its URL, whichever format the server chose.
  if (!/^\s*[[{/]/.test(text) && /^(?:openapi|swagger):/m.test(text)) return parseYaml(file, text);
  const isJson =
    /\.(?:json|har)$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*[[{]/.test(text));
  return isJson ? parseJson(file, text) : parseYaml(file, text);
}
