import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { descendants } from './workspace/descendants';
import { parseFile } from './workspace/parse-file';

/**
 * The object whose `providers` are the app's own: the config of `bootstrapApplication()`, or the
 * metadata of the module that `bootstrapModule()` starts. A server's config builds on the same one.
 */
export function findRootConfig(tree: Tree, main: string): ts.ObjectLiteralExpression | undefined {
  const [call, second] = bootstrapCalls(tree, main);
  if (!call || second) return undefined;
  const argument = call.arguments[calleeName(call) === 'bootstrapModule' ? 0 : 1];
  return argument && resolveObject(tree, argument);
}

function calleeName({ expression }: ts.CallExpression): string {
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

/** With module federation, main.ts only loads the file that starts the app. */
function bootstrapCalls(tree: Tree, main: string): ts.CallExpression[] {
  const callsIn = (path: string, callee: RegExp): ts.CallExpression[] =>
    descendants(parseFile(tree, path))
      .filter(ts.isCallExpression)
      .filter((call) => callee.test(calleeName(call)));
  const bootstrap = /^bootstrap(Application|Module)$/;
  const own = callsIn(main, bootstrap);
  if (own.length) return own;
  return callsIn(main, /^import$/)
    .map((call) => call.arguments[0])
    .filter(ts.isStringLiteralLike)
    .flatMap(({ text }) => callsIn(resolveImport(main, text), bootstrap));
}

function resolveImport(from: string, specifier: string): string {
  return posix.join(posix.dirname(from), `${specifier.replace(/\.[jt]s$/, '')}.ts`);
}

function resolveObject(tree: Tree, node: ts.Expression): ts.ObjectLiteralExpression | undefined {
  if (!ts.isIdentifier(node)) return asObject(node);
  const source = node.getSourceFile();
  const imported = findImport(source, node.text);
  if (!imported) return declaredObject(source, node.text);
  const other = parseFile(tree, imported.path);
  return other && declaredObject(other, imported.name);
}

function asObject(node: ts.Expression | undefined): ts.ObjectLiteralExpression | undefined {
  if (!node) return undefined;
  if (ts.isSatisfiesExpression(node) || ts.isAsExpression(node)) return asObject(node.expression);
  return ts.isObjectLiteralExpression(node) ? node : undefined;
}

function findImport(
  source: ts.SourceFile,
  localName: string,
): { path: string; name: string } | undefined {
  for (const { importClause, moduleSpecifier } of source.statements.filter(
    ts.isImportDeclaration,
  )) {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings) || !ts.isStringLiteral(moduleSpecifier)) continue;
    const element = bindings.elements.find(({ name }) => name.text === localName);
    if (!element || !moduleSpecifier.text.startsWith('.')) continue;
    return {
      path: resolveImport(source.fileName, moduleSpecifier.text),
      name: (element.propertyName ?? element.name).text,
    };
  }
  return undefined;
}

function declaredObject(
  { statements }: ts.SourceFile,
  wanted: string,
): ts.ObjectLiteralExpression | undefined {
  const variable = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .find(({ name }) => name.getText() === wanted);
  if (variable) return asObject(variable.initializer);

  const module = statements.filter(ts.isClassDeclaration).find(({ name }) => name?.text === wanted);
  const decorator = (module ? (ts.getDecorators(module) ?? []) : [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find((call) => calleeName(call) === 'NgModule');
  return asObject(decorator?.arguments[0]);
}
