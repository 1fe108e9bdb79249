import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { descendants } from '../workspace/descendants';
import type { App } from '../workspace/find-app';
import { parseFile } from '../workspace/parse-file';
import { sourcesWith } from '../workspace/sources-with';

const GLOBALS = 'fetch|XMLHttpRequest|EventSource|WebSocket';
const PACKAGES =
  'axios|ky|openapi-fetch|graphql-ws|socket\\.io-client|ngx-socket-io|rxjs/(?:webSocket|fetch|ajax)|' +
  '@microsoft/(?:signalr|fetch-event-source)|@stomp/(?:rx-stomp|stompjs)';

const CALLEE = new RegExp(`^(?:window\\.|globalThis\\.)?(${GLOBALS})$`);
const IMPORTED = new RegExp(`^(${PACKAGES})$`);

/** A sign that the app calls its backend past `HttpClient`, as in "src/api.ts uses fetch". */
export function findOtherClient(tree: Tree, app: App): string | undefined {
  for (const path of sourcesWith(tree, app, new RegExp(`${GLOBALS}|['"](${PACKAGES})['"]`))) {
    const client = descendants(parseFile(tree, path)).map(clientOf).find(Boolean);
    if (client) return `${path} uses ${client}`;
  }
  return undefined;
}

function clientOf(node: ts.Node): string | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return CALLEE.exec(node.expression.getText())?.[1];
  }
  return ts.isImportDeclaration(node) && ts.isStringLiteral(node.moduleSpecifier)
    ? IMPORTED.exec(node.moduleSpecifier.text)?.[1]
    : undefined;
}
