/** What the text of a constraint says of the types that can satisfy it. */
import type { Node } from "@babel/types";
import type { Fragment } from "../model";

/** One member of a constraint. Without a family, it could be anything. */
export interface FamilyMember {
  family?: string;
  /** For a literal, which holds nothing but itself. */
  value?: string;
}

const FAMILIES: Record<string, string | undefined> = {
  TSStringKeyword: "string",
  StringLiteral: "string",
  TemplateLiteral: "string",
  TSTemplateLiteralType: "string",
  TSNumberKeyword: "number",
  NumericLiteral: "number",
  TSBooleanKeyword: "boolean",
  BooleanLiteral: "boolean",
  TSBigIntKeyword: "bigint",
  TSSymbolKeyword: "symbol",
  TSNullKeyword: "null",
  TSUndefinedKeyword: "void",
  TSVoidKeyword: "void",
  TSNeverKeyword: "never",
  TSObjectKeyword: "object",
  TSArrayType: "object",
  TSTupleType: "object",
  TSFunctionType: "object",
  TSConstructorType: "object",
};

export function familiesOf(node: Node): FamilyMember[] {
  if (node.type === "TSUnionType") return node.types.flatMap(familiesOf);
  if (node.type === "TSParenthesizedType") return familiesOf(node.typeAnnotation);
  if (node.type === "TSTypeOperator" && node.operator === "readonly") return [{ family: "object" }];
  if (node.type === "TSTypeLiteral" && node.members.length > 0) return [{ family: "object" }];
  if (node.type !== "TSLiteralType") return [{ family: FAMILIES[node.type] }];
  const { literal } = node;
  return [{ family: FAMILIES[literal.type], value: "value" in literal ? String(literal.value) : undefined }];
}

/**
 * Whether a type that satisfies the union of these constraints is sure to satisfy one of them, once it is split.
 * That fails for `{ a: 1 | 2 }` and `{ a: 1 } | { a: 2 }`, and for `unknown` and `{} | null | undefined`.
 */
export function isUnionExact(constraints: readonly Fragment[]): boolean {
  const families = constraints.map(({ node }) => familiesOf(node).map(({ family }) => family ?? "object"));
  const withObjects = families.filter((each) => each.includes("object")).length;
  const hasNullish = families.flat().some((family) => family === "null" || family === "void");
  return withObjects === 0 || (withObjects === 1 && !hasNullish);
}
