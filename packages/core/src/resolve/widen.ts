/** Takes the pattern variables out of a constraint, leaving a type that accepts all that the pattern does. */
import type { Node } from "@babel/types";
import type { Fragment } from "../model";
import { childrenOf, referencedName, spanOf, unwrap } from "../read/syntax";
import { within } from "../spans";
import type { Replacement } from "./tree";

/** The type that fits anything, where values are read, where they are written, and where either may hold. */
type Wildcard = "unknown" | "never" | "any";

export const ANY_TUPLE = "readonly unknown[]";

/** One text for the whole node, or replacements inside it. */
export type Widened = string | Replacement[];

export function widen(fragment: Fragment, root: Node): Widened {
  const isOpen = (node: Node) =>
    within(fragment.references, spanOf(node)).some(({ binding }) => binding && binding.kind !== "parameter");

  function inside(nodes: Node[], wildcard: Wildcard, isElement = false): Replacement[] {
    return nodes.flatMap((node) => {
      const widened = visit(node, wildcard);
      if (typeof widened !== "string") return widened;
      return [{ ...spanOf(node), parts: [isElement && widened === ANY_TUPLE ? `(${widened})` : widened] }];
    });
  }

  function visit(node: Node, wildcard: Wildcard): Widened {
    if (!isOpen(node)) return [];
    const reads = wildcard === "unknown";
    switch (node.type) {
      case "TSInferType": {
        const constraint = node.typeParameter.constraint?.type ?? "";
        return (
          (reads && /^TS(String|Number|Boolean|Object)Keyword$/.exec(constraint)?.[1]!.toLowerCase()) ||
          wildcard
        );
      }
      case "TSParenthesizedType":
        return visit(node.typeAnnotation, wildcard);
      case "TSTupleType":
        return reads ? ANY_TUPLE : "any";
      case "TSLiteralType":
      case "TSTemplateLiteralType":
        return reads ? "string" : "any";
      case "TSTypeOperator":
        if (node.operator !== "readonly") return wildcard;
        return unwrap(node.typeAnnotation).type === "TSArrayType"
          ? visit(node.typeAnnotation, wildcard)
          : reads
            ? ANY_TUPLE
            : "any";
      case "TSArrayType":
        return inside([node.elementType], wildcard, true);
      case "TSTypeReference":
      case "TSImportType": {
        const typeArguments = childrenOf(node).find(({ type }) => type === "TSTypeParameterInstantiation");
        if (!typeArguments) return wildcard;
        // An interface can match `Record<infer Key, 1>`, but has no index signature for `Record<any, 1>`.
        if (referencedName(node) === "Record" && isOpen(childrenOf(typeArguments)[0]!))
          return "Record<any, any>";
        return childrenOf(typeArguments)
          .filter(isOpen)
          .map((each) => ({ ...spanOf(each), parts: ["any"] }));
      }
      case "TSFunctionType":
      case "TSConstructorType":
      case "TSMethodSignature":
      case "TSCallSignatureDeclaration":
      case "TSConstructSignatureDeclaration": {
        const result = node.typeAnnotation;
        // A predicate's type has to fit its parameter's, which only `any` on both sides ensures.
        const isPlain = reads && result?.typeAnnotation.type !== "TSTypePredicate";
        const others = childrenOf(node).filter((each) => each !== result);
        return [
          ...inside(others, isPlain ? "never" : "any"),
          ...inside(result ? [result] : [], isPlain ? wildcard : "any"),
        ];
      }
      case "TSUnionType":
      case "TSIntersectionType":
      case "TSTypeLiteral":
      case "TSPropertySignature":
      case "TSIndexSignature":
      case "TSTypeAnnotation":
      case "TSTypePredicate":
      case "TSTypeParameterDeclaration":
      case "TSTypeParameter":
      case "Identifier":
      case "RestElement":
      case "ObjectPattern":
      case "ArrayPattern":
        return inside(childrenOf(node), wildcard);
      default:
        return wildcard;
    }
  }

  return visit(root, "unknown");
}

/** `A | (B | C)` gives A, B and C. */
export function unionMembers(type: Node): Node[] {
  const node = unwrap(type);
  return node.type === "TSUnionType" ? node.types.flatMap(unionMembers) : [node];
}
