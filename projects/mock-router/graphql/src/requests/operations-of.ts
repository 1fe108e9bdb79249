import { type DocumentNode, type OperationDefinitionNode, parse } from '@0no-co/graphql.web';

/** The operations of a document. Of a syntax error, it says where in the text that is. */
export function operationsOf(document: string | object): OperationDefinitionNode[] {
  const { definitions } =
    typeof document === 'string' ? parseText(document) : (document as DocumentNode);
  return definitions.filter(
    (it): it is OperationDefinitionNode => (it.kind as string) === 'OperationDefinition',
  );
}

function parseText(text: string): DocumentNode {
  try {
    return parse(text, { noLocation: true });
  } catch (error) {
    const offset = Number(/ at (\d+)/.exec((error as Error).message)?.[1] ?? text.length);
    const lines = text.slice(0, offset).split('\n');
    // The parser may have gone past the token that it refuses.
    const near =
      lines[lines.length - 1].slice(-30) + text.slice(offset, offset + 30).split('\n')[0];
    const what =
      offset < text.length ? `token near ${JSON.stringify(near.trim())}` : 'end of the query';
    throw new SyntaxError(`Syntax Error: Unexpected ${what}, in line ${lines.length}.`, {
      cause: error,
    });
  }
}
