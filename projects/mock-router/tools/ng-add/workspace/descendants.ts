import type ts from 'typescript';

/** A node and all below it, in the order of the text. */
export function descendants(node: ts.Node | undefined): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (next: ts.Node): void => {
    nodes.push(next);
    next.forEachChild(visit);
  };
  if (node) visit(node);
  return nodes;
}
