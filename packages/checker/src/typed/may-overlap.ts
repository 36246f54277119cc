/** Rules out from the text alone that one overload covers another, as for `string`, then `number`, then `T[]`. */
import type { Attempt, Fragment } from "@type-overloads/core";

type Node = Fragment["node"];

/** One member of a constraint. Without a family, it could be anything. */
export interface Member {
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

export function membersOf(node: Node): Member[] {
  if (node.type === "TSUnionType") return node.types.flatMap(membersOf);
  if (node.type === "TSParenthesizedType") return membersOf(node.typeAnnotation);
  if (node.type === "TSTypeOperator" && node.operator === "readonly") return [{ family: "object" }];
  if (node.type === "TSTypeLiteral" && node.members.length > 0) return [{ family: "object" }];
  if (node.type !== "TSLiteralType") return [{ family: FAMILIES[node.type] }];
  const { literal } = node;
  return [{ family: FAMILIES[literal.type], value: "value" in literal ? String(literal.value) : undefined }];
}

function mayHold(outer: Member, inner: Member): boolean {
  if (!outer.family || !inner.family) return true;
  // `true`, then `false`, then `boolean`.
  if (outer.family === "boolean" && inner.family === "boolean" && inner.value === undefined) return true;
  return outer.family === inner.family && (outer.value === undefined || outer.value === inner.value);
}

export function mayOverlap(attempts: readonly Attempt[]): boolean {
  const conditions = attempts.map(({ tests }) => {
    const own = tests.filter(({ mode }) => mode !== "ordinary");
    const members = own.flatMap(({ subject, constraint }) =>
      subject.kind === "parameter" ? [[subject.position, membersOf(constraint!.node)] as const] : [],
    );
    return {
      members,
      byPosition: new Map(members),
      canCover: own.length > 0 && members.length === own.length,
    };
  });
  return conditions.some(
    ({ members, canCover }, index) =>
      canCover &&
      conditions
        .slice(index + 1)
        .some(({ byPosition }) =>
          members.every(([at, outer]) =>
            byPosition.get(at)?.some((inner) => outer.some((each) => mayHold(each, inner))),
          ),
        ),
  );
}
