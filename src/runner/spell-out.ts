import type * as TypeScript from "typescript";

/**
 * Rewrites `{ a }` as `{ "a": a }`, and the pattern `{ a: b }` as `{ "a": b }`, which mean the same. tslab redirects
 * names from earlier cells, but overlooks the first form and mistakes the key of the second for such a name.
 */
export function spellOutProperties(ts: typeof TypeScript, code: string): string {
  const file = ts.createSourceFile("cell.ts", code, ts.ScriptTarget.Latest);
  const edits: { name: TypeScript.Identifier; text: string }[] = [];
  const visit = (node: TypeScript.Node) => {
    if (ts.isShorthandPropertyAssignment(node))
      edits.push({ name: node.name, text: `"${node.name.text}": ${node.name.text}` });
    if (ts.isBindingElement(node) && node.propertyName && ts.isIdentifier(node.propertyName)) {
      edits.push({ name: node.propertyName, text: `"${node.propertyName.text}"` });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return edits.reduceRight(
    (edited, { name, text }) => edited.slice(0, name.getStart(file)) + text + edited.slice(name.end),
    code,
  );
}
