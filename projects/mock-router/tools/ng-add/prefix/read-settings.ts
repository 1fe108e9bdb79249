import ts from 'typescript';

/** Keys, joined by dots, and their text. One that only the running app can know has none. */
export type Settings = Map<string, string | undefined>;

/** The values in the objects that an environment file exports. */
export function readSettings(source: ts.SourceFile | undefined): Settings {
  const statements = source?.statements.filter(ts.isVariableStatement) ?? [];
  const declared = (list: readonly ts.VariableStatement[]): [string, ts.Expression][] =>
    list
      .flatMap(({ declarationList }) => [...declarationList.declarations])
      .flatMap(({ name, initializer }) => (initializer ? [[name.getText(), initializer]] : []));
  const constants = new Map(declared(statements));
  const exported = statements.filter(({ modifiers }) =>
    modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
  );

  const settings: Settings = new Map();
  const visit = (key: string, node: ts.Expression): void => {
    const value = unwrap(node);
    if (!ts.isObjectLiteralExpression(value)) {
      settings.set(key, textOf(value, constants));
      return;
    }
    for (const property of value.properties) {
      const name = property.name?.getText().replace(/^['"]|['"]$/g, '') ?? '';
      if (!/^[A-Za-z_$][\w$]*$/.test(name)) continue;
      if (ts.isPropertyAssignment(property)) visit(`${key}.${name}`, property.initializer);
      if (ts.isShorthandPropertyAssignment(property)) visit(`${key}.${name}`, property.name);
    }
  };
  for (const [name, value] of declared(exported)) visit(name, value);
  return settings;
}

function unwrap(node: ts.Expression): ts.Expression {
  const isWrapped =
    ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node);
  return isWrapped ? unwrap(node.expression) : node;
}

function textOf(
  wrapped: ts.Expression,
  constants: ReadonlyMap<string, ts.Expression>,
): string | undefined {
  const node = unwrap(wrapped);
  const read = (part: ts.Expression): string | undefined => textOf(part, constants);
  const join = (parts: (string | undefined)[]): string | undefined =>
    parts.includes(undefined) ? undefined : parts.join('');

  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return node.text;
  if (ts.isIdentifier(node)) {
    const value = constants.get(node.text);
    // A constant can only use those before it, which also ends every circle.
    return value && value.end <= node.pos ? read(value) : undefined;
  }
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [read(span.expression), span.literal.text]);
    return join([node.head.text, ...spans]);
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = node.operatorToken.getText();
  if (operator === '+') return join([read(node.left), read(node.right)]);
  // In `window.env.apiUrl ?? '/api'`, the fallback is what a developer's machine has.
  return ['||', '??'].includes(operator) ? read(node.left) || read(node.right) : undefined;
}
