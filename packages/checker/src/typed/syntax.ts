/** Reading either compiler's tree. */
import type { Span } from "@type-overloads/core";
import type ts from "typescript";
import { core } from "./core";
import type { Compiler, Node, SourceFile } from "./compiler";

export const spanOf = (node: Node): Span => ({ start: node.getStart(), end: node.end });

export const isJavaScript = (fileName: string) => /\.[cm]?jsx?$/.test(fileName);

/** Visits, outermost first, each node whose text or leading comments hold one of the ascending offsets. */
export function forEachNodeAt(file: SourceFile, offsets: readonly number[], visit: (node: Node) => void) {
  const { lastAtMost } = core();
  // Only in JavaScript do the types in doc comments count.
  const hasDocTypes = isJavaScript(file.fileName);
  const offsetAt = (index: number) => offsets[index]!;
  function enter(node: Node) {
    const last = lastAtMost(offsets.length, offsetAt, node.end - 1);
    if (last < 0 || offsetAt(last) < node.pos) return;
    visit(node);
    if (hasDocTypes) (node as { jsDoc?: readonly Node[] }).jsDoc?.forEach(enter);
    node.forEachChild(enter);
  }
  if (offsets.length > 0) file.forEachChild(enter);
}

/** The outermost node with each of these spans. */
export function nodesWithSpans(file: SourceFile, spans: readonly Span[]): (Node | undefined)[] {
  const ends = new Set(spans.map(({ end }) => end));
  const found = new Map<string, Node>();
  forEachNodeAt(file, ascending(spans.map(({ start }) => start)), (node) => {
    const key = ends.has(node.end) && `${node.getStart()}-${node.end}`;
    if (key && !found.has(key)) found.set(key, node);
  });
  return spans.map(({ start, end }) => found.get(`${start}-${end}`));
}

export const ascending = (numbers: Iterable<number>) => [...numbers].sort((a, b) => a - b);

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let ancestor: Node | undefined = node.parent; ancestor; ancestor = ancestor.parent) yield ancestor;
}

/** A type that is written as a name, with or without arguments. */
export interface NamedType {
  node: Node;
  /** The last identifier: `Foo` in `shapes.Foo<1>` and in `import("./a").Foo<1>`. */
  name: ts.Identifier;
  arguments: readonly Node[];
}

export function asNamedType({ SyntaxKind }: Pick<Compiler, "SyntaxKind">, node: Node): NamedType | undefined {
  let name: Node | undefined;
  if (node.kind === SyntaxKind.TypeReference) {
    name = (node as ts.TypeReferenceNode).typeName;
  } else if (node.kind === SyntaxKind.ImportType) {
    const { isTypeOf, qualifier } = node as ts.ImportTypeNode;
    if (!isTypeOf) name = qualifier;
  } else if (node.kind === SyntaxKind.ExpressionWithTypeArguments) {
    // What a class extends, and `f<string>` as an expression, are values.
    const { kind, token, parent } = node.parent as ts.HeritageClause;
    const isType =
      kind === SyntaxKind.HeritageClause &&
      (token === SyntaxKind.ImplementsKeyword || parent.kind === SyntaxKind.InterfaceDeclaration);
    if (isType) name = (node as ts.ExpressionWithTypeArguments).expression;
  }
  if (name?.kind === SyntaxKind.QualifiedName) name = (name as ts.QualifiedName).right;
  if (name?.kind === SyntaxKind.PropertyAccessExpression) name = (name as ts.PropertyAccessExpression).name;
  if (name?.kind !== SyntaxKind.Identifier) return undefined;
  const { typeArguments } = node as ts.NodeWithTypeArguments;
  return { node, name: name as ts.Identifier, arguments: [...(typeArguments ?? [])] };
}
