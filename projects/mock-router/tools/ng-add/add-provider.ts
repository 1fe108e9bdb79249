import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { editText, lineBreakOf } from './workspace/edit-text';
import type { App } from './workspace/find-app';
import { findRootConfig } from './find-root-config';
import { importPath } from './workspace/import-path';
import { mockFiles, PROVIDERS } from './workspace/mock-files';
import { sourcesWith } from './workspace/sources-with';

interface Insertion {
  readonly at: number;
  readonly text: string;
  /** How many characters make way for it. */
  readonly replaces?: number;
}

/** Lists the mock providers among the app's own. Returns what is left to do by hand. */
export function addProvider(tree: Tree, app: App): string[] {
  const { empty } = mockFiles(app);
  if (sourcesWith(tree, app, /\bfrom\s*['"][^'"]*\/mock-providers['"]/).length) return [];

  const config = findRootConfig(tree, app.main);
  const entry = config && providerInsertion(config);
  const source = config?.getSourceFile();
  const path = source?.fileName ?? `${app.sourceRoot}/app/app.config.ts`;
  const importLine = `import { ${PROVIDERS} } from '${importPath(path, empty)}';`;
  if (!source || !entry || source.text.includes(PROVIDERS)) {
    const place = source ? path : `the app's config or root module (the import is for ${path})`;
    return [`In ${place}, add:\n\n${importLine}\n\nproviders: [/* yours, */ ${PROVIDERS}]`];
  }

  const imports = importInsertion(source, importLine);
  const lastFirst = [entry, imports].sort((a, b) => b.at - a.at);
  editText(tree, path, (text) => lastFirst.reduce(insert, text));
  return [];
}

function insert(content: string, { at, text, replaces = 0 }: Insertion): string {
  const eol = lineBreakOf(content);
  return content.slice(0, at) + text.replaceAll('\n', eol) + content.slice(at + replaces);
}

function importInsertion(source: ts.SourceFile, line: string): Insertion {
  const last = source.statements.filter(ts.isImportDeclaration).at(-1);
  if (!last) return { at: 0, text: `${line}\n` };
  return { at: afterComments(last), text: `\n${line}` };
}

function afterComments(node: ts.Node): number {
  return ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)?.at(-1)?.end ?? node.end;
}

function providerInsertion(config: ts.ObjectLiteralExpression): Insertion | undefined {
  const { properties } = config;
  // A spread may hold providers too, and either list would then replace the other.
  const deciding = properties
    .filter((item) => ts.isSpreadAssignment(item) || /^['"]?providers['"]?$/.test(nameOf(item)))
    .at(-1);
  if (!deciding) return append(properties, `providers: [${PROVIDERS}]`);
  if (!ts.isPropertyAssignment(deciding)) return undefined;
  const list = deciding.initializer;
  return ts.isArrayLiteralExpression(list) ? append(list.elements, PROVIDERS) : undefined;
}

function nameOf(property: ts.ObjectLiteralElementLike): string {
  return property.name?.getText() ?? '';
}

/** Adds `item` to a list, on a line of its own if the last item has one. */
function append(list: ts.NodeArray<ts.Node>, item: string): Insertion {
  const last = list.at(-1);
  if (!last) return { at: list.pos, text: item };
  const leading = last.getFullText().slice(0, last.getLeadingTriviaWidth());
  const gap = /\n[ \t]*$/.exec(leading)?.[0] ?? ' ';
  // A comment at the end of the line stays with the item that it is about.
  const comment = /^(,?)([ \t]*\/\/.*)/.exec(last.getSourceFile().text.slice(last.end));
  if (!comment || gap === ' ') return { at: last.end, text: `,${gap}${item}` };
  const [all, comma, words] = comment;
  return { at: last.end, replaces: all.length, text: `,${words}${gap}${item}${comma}` };
}
