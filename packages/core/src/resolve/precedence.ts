import type { Node } from "@babel/types";
import type { Part } from "./tree";

/** Where a type is put: `here extends B`, `A extends here`, `A | here` or `here[]`. */
export type Place = "check" | "extends" | "member" | "element";

const isFunction = (node: Node) => node.type === "TSFunctionType" || node.type === "TSConstructorType";

export function needsParentheses(node: Node, place: Place): boolean {
  if (node.type === "TSConditionalType") return true;
  if (place === "extends") return isFunction(node) && endsInExtends(node);
  if (isFunction(node) || node.type === "TSInferType") return true;
  if (place === "element") return /^TS(?:UnionType|IntersectionType|TypeOperator)$/.test(node.type);
  // `A | | B` does not parse.
  return place === "member" && node.type === "TSUnionType" && node.start !== node.types[0]!.start;
}

/** In `T extends () => infer R extends string ? 1 : 2`, the return type would take the `?` for its own. */
function endsInExtends(node: Node): boolean {
  switch (node.type) {
    case "TSConditionalType":
      return true;
    case "TSInferType":
      return Boolean(node.typeParameter.constraint);
    case "TSUnionType":
    case "TSIntersectionType":
      return endsInExtends(node.types.at(-1)!);
    case "TSFunctionType":
    case "TSConstructorType":
    case "TSTypeAnnotation":
    case "TSTypePredicate":
    case "TSTypeOperator":
      return node.typeAnnotation ? endsInExtends(node.typeAnnotation) : false;
    default:
      return false;
  }
}

export function placed(parts: Part[], node: Node, place: Place): Part[] {
  return needsParentheses(node, place) ? ["(", ...parts, ")"] : parts;
}
