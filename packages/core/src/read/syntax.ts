/** Reading Babel's nodes. */
import type { Node } from "@babel/types";
import type { Span } from "../model";
import { inSourceOrder } from "../spans";

export const spanOf = (node: Node): Span => ({ start: node.start!, end: node.end! });

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as Node).type === "string";
}

/** In source order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value))
      for (const item of value as unknown[]) if (isNode(item)) children.push(item);
  }
  return children.sort((a, b) => inSourceOrder(a as Span, b as Span));
}

/** Visits `root` and all below it, in source order. `path` ends with the node, and is reused between calls. */
export function walk(root: Node, visit: (node: Node, path: readonly Node[]) => void): void {
  const path: Node[] = [];
  for (const pending: [Node, number][] = [[root, 0]]; pending.length > 0;) {
    const [node, depth] = pending.pop()!;
    path.length = depth;
    path.push(node);
    visit(node, path);
    for (const child of childrenOf(node).reverse()) pending.push([child, depth + 1]);
  }
}

/** Looks through parentheses, and through the leading bar of `| A`. */
export function unwrap(node: Node): Node {
  if (node.type === "TSParenthesizedType") return unwrap(node.typeAnnotation);
  const isList = node.type === "TSUnionType" || node.type === "TSIntersectionType";
  return isList && node.types.length === 1 ? unwrap(node.types[0]!) : node;
}

/** The name in `Name` or `Name<Arguments>`. */
export function referencedName(node: Node): string | undefined {
  return node.type === "TSTypeReference" && node.typeName.type === "Identifier"
    ? node.typeName.name
    : undefined;
}

/** The names in the node's own `<...>`, if it declares any. */
export function declaredTypeParameters(node: Node): string[] {
  const list = (node as { typeParameters?: Node | null }).typeParameters;
  return list?.type === "TSTypeParameterDeclaration" ? list.params.map(({ name }) => name) : [];
}
