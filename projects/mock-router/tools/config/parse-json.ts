import {
  findNodeAtLocation,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
  stripComments,
} from 'jsonc-parser';
import type { ConfigProblem } from '../../files/src/config/rule';
import { findTooDeep, MAX_JSON_DEPTH } from '../../files/src/write/find-too-deep';
import { CAUSES } from '../io/check-json';
import { ProblemsError } from '../io/problem';
import { type Finding, locateAll, type SourceDocument } from './source-document';

export interface JsonDocument extends SourceDocument {
  /** The keys that an object has twice, of which JSON keeps the last in silence. */
  repeatedKeys(): ConfigProblem[];
}

/** Parses JSON that may have comments and trailing commas. Throws a `ProblemsError`. */
export function parseJson(file: string, text: string): JsonDocument {
  const refuse = (findings: Finding[]): Error => new ProblemsError(locateAll(file, text, findings));
  if (!text.trim()) throw refuse([{ offset: 0, message: 'The file is empty. It must hold JSON.' }]);
  // The native parser is many times faster, so the tree is built only where it is needed.
  const strict = parseStrictly(text);
  const tooDeep = findTooDeep(strict ? text : stripComments(text, ' '));
  if (tooDeep >= 0) {
    const message = `JSON may nest ${MAX_JSON_DEPTH} deep. Flatten it.`;
    throw refuse([{ offset: tooDeep, message }]);
  }

  let parsed: Node | undefined;
  const tree = (): Node => {
    const errors: ParseError[] = [];
    parsed ??= parseTree(text, errors, { allowTrailingComma: true });
    if (errors.length || !parsed) throw refuse(explain(text, errors));
    return parsed;
  };
  const value = strict ? strict.value : valueOf(tree());
  let exact: unknown;
  return {
    value,
    exact: () => (exact ??= /\d{16}/.test(text) ? valueOf(tree(), text) : value),
    locate: (problems) =>
      locateAll(
        file,
        text,
        problems.map((it) => find(tree(), it)),
      ),
    repeatedKeys: () => repeatedKeys(tree(), []),
  };
}

function parseStrictly(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** Without the errors that follow from another: on its line, or at the very next token. */
function explain(text: string, errors: readonly ParseError[]): Finding[] {
  const firsts = errors.filter(({ offset }, i) => {
    const between = i ? text.slice(errors[i - 1].offset + errors[i - 1].length, offset) : '';
    return !i || (between.includes('\n') && !!between.trim());
  });
  return firsts.map(({ error, offset, length }) => {
    const found = JSON.stringify(text.slice(offset, offset + Math.min(length, 20)));
    const cause = CAUSES[printParseErrorCode(error)] ?? `${found} is not expected here`;
    const advice = /^['“”‘’]/.test(text[offset] ?? '') ? ' Use plain double quotes.' : '';
    return { offset, message: `Not valid JSON: ${cause}.${advice}` };
  });
}

/** With the text, integers that a number would round become `bigint`s. */
function valueOf(node: Node, text?: string): unknown {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((item) => valueOf(item, text));
  if (node.type === 'object') {
    return Object.fromEntries(
      children.map((it) => it.children?.map((n) => valueOf(n, text)) ?? []),
    );
  }
  const source = node.type === 'number' && text?.slice(node.offset, node.offset + node.length);
  return source && /^-?\d{16,}$/.test(source) ? BigInt(source) : node.value;
}

/** A value that is missing is reported at the nearest one around it. */
function find(root: Node, { place, isKey, message }: ConfigProblem): Finding {
  let node = root;
  for (const step of place) {
    const next =
      node.type === 'object'
        ? node.children?.filter((it) => it.children?.[0].value === step).pop()?.children?.[1]
        : findNodeAtLocation(node, [Number(step)]);
    if (!next) break;
    node = next;
  }
  return { message, offset: (isKey && node.parent ? node.parent : node).offset };
}

function repeatedKeys(node: Node, place: ConfigProblem['place']): ConfigProblem[] {
  const children = node.children ?? [];
  if (node.type !== 'object') return children.flatMap((it, i) => repeatedKeys(it, [...place, i]));
  const seen = new Set<string>();
  return children.flatMap((property) => {
    const [{ value: key }, value] = property.children as [Node, Node];
    const below = [...place, key as string];
    const message = `The key ${JSON.stringify(key)} is here twice. Remove one.`;
    const own = seen.has(key) ? [{ place: below, isKey: true, message }] : [];
    seen.add(key);
    return [...own, ...repeatedKeys(value, below)];
  });
}
