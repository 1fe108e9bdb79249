import { basename } from 'node:path';
import { checkConfig } from '../../files/src/config/check-config';
import { type ConfigProblem, fault, isRecord, type Place } from '../../files/src/config/rule';
import { checkDb, isRows, tablesOf } from '../../files/src/db/check-db';
import { parseJson } from '../config/parse-json';
import { printable, ProblemsError } from '../io/problem';
import { readText } from '../io/read-text';
import { literal } from '../module/literal';
import type { ModuleOutput } from '../module/module-output';

const MOST_LISTED = 20;

/** Whether a file is a db of json-server. A JSON config with a mistake in it is still a config. */
export function isDb(file: string): boolean {
  if (!/\.json[c5]?$/i.test(file)) return false;
  const { value } = parseJson(file, readText(file));
  if (!isRecord(value) || !checkConfig(value).length) return false;
  if (/(^|[._-])db([._-]|$)/i.test(basename(file))) return true;
  const tables = tablesOf(value).map(([, table]) => table);
  const isEndpoint = (row: unknown): boolean => isRecord(row) && 'path' in row && !('id' in row);
  return (
    !Object.keys(value).some((name) => /^(end_?points?|log|openapi|swagger)$/i.test(name)) &&
    tables.some(Array.isArray) &&
    !tables.some((table) => Array.isArray(table) && table.length && table.every(isEndpoint))
  );
}

/** The source of the module for a db.json. Throws a `ProblemsError` with all that is wrong. */
export function dbModule(
  file: string,
  output: ModuleOutput,
): { source: string; count: number; summary: string[] } {
  const document = parseJson(file, readText(file));
  const faults = [...checkDb(document.value, () => 'id'), ...document.repeatedKeys()];
  if (faults.length) throw new ProblemsError(document.locate(faults));
  for (const problem of document.locate(roundedNumbers(document.exact(), []).slice(0, 1))) {
    output.warn(problem);
  }

  const tables = tablesOf(document.value as Record<string, unknown>);
  const served = tables.filter(([, table]) => isRecord(table) || isRows(table));
  const names = served.map(([name]) => literal(name)).join(' | ') || 'never';
  // As text, since in an object literal `__proto__` is no key, and a large one slows the compiler.
  const source =
    `import type { MockRoutes } from 'ngx-mock-router';\n` +
    `import { fromDb } from 'ngx-mock-router/files';\n\n` +
    `// prettier-ignore\n` +
    `const db = /* @__PURE__ */ fromDb<Record<${names}, Record<string, unknown>[]>>(/* @__PURE__ */ JSON.parse(\n` +
    `  ${literal(JSON.stringify(document.value))},\n));\n\n` +
    `export const routes: MockRoutes = db;\n` +
    `export const collections = /* @__PURE__ */ (() => db.collections)();\n`;
  const shown = tables.slice(0, MOST_LISTED).map(([name]) => printable(name));
  const more = tables.length > MOST_LISTED ? ', …' : '';
  const summary = `It answers as json-server does, under: ${shown.join(', ') || 'no name yet'}${more}`;
  return { source, count: tables.length, summary: [summary] };
}

function roundedNumbers(value: unknown, place: Place): ConfigProblem[] {
  if (typeof value === 'bigint' && BigInt(Number(value)) !== value) {
    return [
      fault(place, 'has more digits than a number holds, so it is rounded. Put it in quotes.'),
    ];
  }
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    roundedNumbers(item, [...place, Array.isArray(value) ? Number(key) : key]),
  );
}
