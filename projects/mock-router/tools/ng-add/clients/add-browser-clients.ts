import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { descendants } from '../workspace/descendants';
import { editText } from '../workspace/edit-text';
import type { App } from '../workspace/find-app';
import { mockFiles } from '../workspace/mock-files';
import { parseFile } from '../workspace/parse-file';
import { addEarlyPolyfill } from './add-early-polyfill';

const FEATURE = 'withBrowserClients';
const IMPORT = `import { ${FEATURE} } from 'ngx-mock-router/clients';`;

/**
 * Adds the feature and its polyfill. Returns what is left to do by hand.
 *
 * @param isWanted Where it is undefined, the polyfill follows a feature that the user has added.
 */
export function addBrowserClients(tree: Tree, app: App, isWanted?: boolean): string[] {
  const { enabled } = mockFiles(app);
  const nodes = descendants(parseFile(tree, enabled));
  const callsOf = (name: string): ts.CallExpression[] =>
    nodes.filter(ts.isCallExpression).filter(({ expression }) => expression.getText() === name);
  const hasFeature = callsOf(FEATURE).length > 0;
  if (!(isWanted ?? hasFeature)) return [];
  const steps = addEarlyPolyfill(tree, app);
  if (hasFeature) return steps;

  const [call, second] = callsOf('provideMockRouter');
  const lastArgument = call?.arguments.at(-1);
  const imports = nodes.filter(ts.isImportDeclaration);
  const ownImport = imports.find((node) => /['"]ngx-mock-router['"]/.test(node.getText()));
  if (!lastArgument || second || !ownImport) {
    return [...steps, `In ${enabled}, give the mock router the feature ${FEATURE}():\n\n${IMPORT}`];
  }
  const isImported = imports.some((node) => node.getText().includes(FEATURE));
  editText(tree, enabled, (text) => {
    const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
    return [
      text.slice(0, ownImport.end),
      isImported ? '' : lineBreak + IMPORT,
      text.slice(ownImport.end, lastArgument.end),
      `, ${FEATURE}()`,
      text.slice(lastArgument.end),
    ].join('');
  });
  return steps;
}
