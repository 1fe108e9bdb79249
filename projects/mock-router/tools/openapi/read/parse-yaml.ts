import type { Event } from 'js-yaml';
import { type Finding, locateAll, type SourceDocument } from '../../config/source-document';
import { ProblemsError } from '../../io/problem';
import { yamlLibrary } from './yaml-library';
import { yamlOffsets } from './yaml-offsets';
import { type Spellings, yamlSchema } from './yaml-schema';

/** The parser recurses, and this keeps it well within the stack. */
const DEEPEST = 200;

/** Far above what a document needs, and far below what nested merge keys can blow up to. */
const MOST_MERGED_KEYS = 5_000_000;

export interface ParsedFile extends SourceDocument {
  /** How the numbers were written that print differently. */
  readonly spellings?: Spellings;
}

/** Keeps no syntax tree, which weighs many times the text. Throws a `ProblemsError`. */
export function parseYaml(file: string, text: string): ParsedFile {
  const spellings: Spellings = new WeakMap();
  let documents: unknown[];
  try {
    documents = yamlLibrary().constructFromEvents(eventsOf(text), {
      source: text,
      schema: yamlSchema(spellings),
      maxTotalMergeKeys: MOST_MERGED_KEYS,
    });
  } catch (error) {
    if (!(error instanceof yamlLibrary().YAMLException)) throw error;
    const finding = { offset: error.mark?.position ?? 0, message: explain(error.reason) };
    throw new ProblemsError(locateAll(file, text, [finding, ...pastedMarks(text)]));
  }
  if (documents.slice(1).some((it) => it !== null)) {
    const offset = /^[^#%\s-].*?^(?=---)/ms.exec(text);
    const message = 'A second document starts here. Keep one.';
    const finding = { offset: offset ? offset.index + offset[0].length : 0, message };
    throw new ProblemsError(locateAll(file, text, [finding]));
  }
  const [value] = documents;
  return {
    value,
    spellings,
    exact: () => value,
    locate: (problems) => {
      const offsets = problems.length ? yamlOffsets(text, eventsOf(text), problems) : [];
      const findings = problems.map(({ message }, i) => ({ message, offset: offsets[i] }));
      return locateAll(file, text, findings);
    },
  };
}

/**
 * Pasted descriptions hold control characters, which the parser refuses. It gets a copy without
 * them, and since events are only offsets, the values still come from the real text.
 */
function eventsOf(text: string): Event[] {
  const printable = text.replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, '?');
  return yamlLibrary().parseEvents(printable, { maxDepth: DEEPEST + 1 });
}

/** What copying from a web page leaves behind. The parser fails on it only some lines later. */
function pastedMarks(text: string): Finding[] {
  const marks: [RegExp, string][] = [
    [/(?<=^ *(?:[\w$/{}-]+:)?)\u00a0/m, 'This is a no-break space. Use a plain one.'],
    [/^```/m, 'This is a Markdown fence. Remove it.'],
  ];
  return marks
    .map(([mark, message]) => ({ offset: text.search(mark), message }))
    .filter(({ offset }) => offset >= 0);
}

function explain(reason: string): string {
  if (reason.includes('maxDepth')) return `YAML may nest ${DEEPEST} deep. Flatten it.`;
  if (reason.startsWith('tab ')) return 'Tabs cannot indent YAML. Use spaces.';
  if (reason.startsWith('duplicated')) return 'This key is here twice. Remove one.';
  return `Not valid YAML: ${reason}.`;
}
