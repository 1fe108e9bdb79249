import type TS from 'typescript';
import { type Problem, problemAt } from '../../io/problem';
import { type Code, nodesOf } from './parse-code';

const NODE_RESPONSE = [
  'statusCode',
  'setHeader',
  'writeHead',
  'write',
  'end',
  'status',
  'send',
  'json',
];

/** Finds a mock that exports nothing, or a function that was written for Node's `(req, res)`. */
export function checkExport(file: string, code: Code): Problem[] {
  const { text } = code.tree;
  const exported = defaultExportOf(code);
  if (!exported) {
    const commonJs = text.indexOf('module.exports');
    const message =
      commonJs < 0
        ? 'The mock has no default export. Add "export default" with a value or a handler.'
        : 'A mock is an ES module. Write "export default" in place of "module.exports =".';
    return [problemAt(file, text, Math.max(0, commonJs), message)];
  }
  const use = findNodeResponse(code, declarationOf(code, exported));
  if (!use) return [];
  const message =
    `"${use.getText()}" is for a server's response, which a browser does not have. ` +
    'Return the body, or reply(status, body, headers) from "ngx-mock-router".';
  return [problemAt(file, text, use.getStart(), message)];
}

/** Finds a function that returns JSON text, as one for Mockaton must. The app would get a string. */
export function findEncodedReturn(file: string, code: Code): Problem[] {
  const { ts, tree } = code;
  const exported = defaultExportOf(code);
  const handler = exported && declarationOf(code, exported);
  if (!handler || !ts.isFunctionLike(handler)) return [];
  const isReturned = (node: TS.Node): boolean => {
    const { parent } = node;
    if (ts.isReturnStatement(parent)) return ts.findAncestor(parent, ts.isFunctionLike) === handler;
    if (ts.isVariableDeclaration(parent) && parent.initializer === node) {
      const name = parent.name.getText();
      return nodesOf(handler).some(
        (use) => ts.isIdentifier(use) && use.text === name && isReturned(use),
      );
    }
    const passesOn = ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent);
    return passesOn ? isReturned(parent) : parent === handler;
  };
  const call = nodesOf(handler).find(
    (node) =>
      ts.isCallExpression(node) &&
      node.expression.getText() === 'JSON.stringify' &&
      isReturned(node),
  );
  const message =
    'What a function returns is sent as JSON, so this is encoded twice and the app gets a string. ' +
    'Return the value itself.';
  return call ? [problemAt(file, tree.text, call.getStart(), message)] : [];
}

function defaultExportOf({ ts, tree }: Code): TS.Node | undefined {
  for (const statement of tree.statements) {
    if (ts.isExportAssignment(statement) && !statement.isExportEquals) return statement.expression;
    const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
    if (modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword)) return statement;
    if (!ts.isExportDeclaration(statement) || !statement.exportClause) continue;
    const clause = statement.exportClause;
    if (!ts.isNamedExports(clause)) {
      if (clause.name.text === 'default') return clause;
      continue;
    }
    const element = clause.elements.find(({ name }) => name.text === 'default');
    if (element) return element.propertyName ?? element;
  }
  return undefined;
}

/** Follows `export default handler` to where `handler` is written. */
function declarationOf({ ts, tree }: Code, node: TS.Node): TS.Node {
  if (!ts.isIdentifier(node)) return node;
  for (const statement of tree.statements) {
    if (ts.isFunctionDeclaration(statement) && statement.name?.text === node.text) return statement;
    if (!ts.isVariableStatement(statement)) continue;
    const found = statement.declarationList.declarations.find(
      (it) => it.name.getText() === node.text,
    );
    if (found?.initializer) return found.initializer;
  }
  return node;
}

function findNodeResponse({ ts }: Code, handler: TS.Node): TS.Node | undefined {
  const second = ts.isFunctionLike(handler) ? handler.parameters[1]?.name.getText() : undefined;
  if (!second) return undefined;
  const nodes = nodesOf(handler);
  const declarations = nodes.filter(
    (node) =>
      (ts.isParameter(node) || ts.isVariableDeclaration(node)) && node.name.getText() === second,
  );
  // Where an inner name hides the parameter, a use may belong to either.
  if (declarations.length > 1) return undefined;
  return nodes.find(
    (node) =>
      ts.isPropertyAccessExpression(node) &&
      node.expression.getText() === second &&
      NODE_RESPONSE.includes(node.name.text),
  );
}
