/** Finds the aliases whose body is two or more conditional types, linked through the false branch. */
import type { Node, TSConditionalType, TSTypeAliasDeclaration, TSTypeParameter } from "@babel/types";
import { childrenOf, type Span, spanOf } from "@type-overloads/core";

/** The span covers the statement, from its first modifier. */
export interface Chain extends Span {
  alias: TSTypeAliasDeclaration;
  exported: boolean;
  /** Inside braces, where a bare name may be a type parameter of something around it. */
  nested: boolean;
  parameters: TSTypeParameter[];
  links: TSConditionalType[];
}

export function unparenthesized(node: Node): Node {
  return node.type === "TSParenthesizedType" ? unparenthesized(node.typeAnnotation) : node;
}

const STATEMENT_LISTS = new Set(["Program", "BlockStatement", "TSModuleBlock", "StaticBlock", "SwitchCase"]);

/** In source order. */
export function findChains(program: Node): Chain[] {
  const chains: Chain[] = [];
  for (const pending = [program]; pending.length > 0;) {
    const parent = pending.pop()!;
    for (const node of childrenOf(parent)) {
      const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : node;
      if (declaration?.type !== "TSTypeAliasDeclaration") pending.push(node);
      else if (STATEMENT_LISTS.has(parent.type)) {
        const links = linksOf(declaration.typeAnnotation);
        if (links.length < 2) continue;
        chains.push({
          ...spanOf(node),
          alias: declaration,
          exported: declaration !== node,
          nested: parent !== program,
          parameters: declaration.typeParameters?.params ?? [],
          links,
        });
      }
    }
  }
  return chains.sort((a, b) => a.start - b.start);
}

function linksOf(body: Node): TSConditionalType[] {
  const links: TSConditionalType[] = [];
  let node = unparenthesized(body);
  for (; node.type === "TSConditionalType"; node = unparenthesized(node.falseType)) links.push(node);
  return links;
}

/** The node and all below it. */
export function descendantsOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...childrenOf(node));
  return nodes;
}
