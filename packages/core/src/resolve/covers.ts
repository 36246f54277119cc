/** Where the text alone shows that one constraint accepts all that another does. */
import type { Node } from "@babel/types";
import { hasVariables } from "../bindings";
import type { Fragment } from "../model";
import { spanOf, unwrap } from "../read/syntax";
import { fragmentKey, writtenKey } from "../read/type-key";
import { within } from "../spans";
import { ANY_TUPLE, unionMembers } from "./widen";

const KEYWORD_OF: Record<string, string | undefined> = {
  StringLiteral: "string",
  TemplateLiteral: "string",
  NumericLiteral: "number",
  BooleanLiteral: "boolean",
  BigIntLiteral: "bigint",
};

export function partOf(fragment: Fragment, node: Node): Fragment {
  const span = spanOf(node);
  return { start: span.start, end: span.end, node, references: within(fragment.references, span) };
}

const memberKeys = new WeakMap<Node, string>();

/** The text of a keyword or of an array of anything. Patterns that differ only in their variables' names are alike. */
export function memberKey(fragment: Fragment, member: Node): string {
  let key = memberKeys.get(member);
  if (key === undefined) memberKeys.set(member, (key = makeMemberKey(fragment, unwrap(member))));
  return key;
}

function makeMemberKey(fragment: Fragment, node: Node): string {
  const keyword = /^TS(\w+)Keyword$/.exec(node.type)?.[1]!.toLowerCase();
  if (keyword) return keyword;
  const isReadonly = node.type === "TSTypeOperator" && node.operator === "readonly";
  const array = isReadonly ? node.typeAnnotation : node;
  const element =
    array.type === "TSArrayType" ? /^TS(Any|Unknown)Keyword$/.exec(array.elementType.type)?.[1] : undefined;
  if (element) return `${isReadonly ? "readonly " : ""}${element.toLowerCase()}[]`;
  return fragmentKey(partOf(fragment, node), (each) =>
    each.kind === "parameter" ? `#${each.position}` : "?",
  );
}

/** The keys of types that accept more than this one: `string` for `"a"`, and `A` for `A & B`. */
export function widerKeys(fragment: Fragment, node: Node): string[] {
  if (node.type === "TSLiteralType") {
    const { literal } = node;
    return [KEYWORD_OF[literal.type === "UnaryExpression" ? literal.argument.type : literal.type] ?? ""];
  }
  if (node.type === "TSIntersectionType") {
    const prefixes = node.types.slice(1, -1).map((_, index) => leadingMembers(node, index + 2));
    return [...node.types, ...prefixes].flatMap((each) => [
      memberKey(fragment, each),
      ...(each.type === node.type ? [] : widerKeys(fragment, unwrap(each))),
    ]);
  }
  const isReadonly = node.type === "TSTypeOperator" && node.operator === "readonly";
  if (!isReadonly && node.type !== "TSTupleType" && node.type !== "TSArrayType") return [];
  // In order of width, so that no two of them cover each other.
  const arrays = [ANY_TUPLE, "readonly any[]", "unknown[]", "any[]"];
  const isPattern = node.type === "TSTupleType" && hasVariables(partOf(fragment, node));
  const wider = isReadonly || isPattern ? arrays.slice(0, 2) : arrays;
  const own = wider.indexOf(memberKey(fragment, node));
  return own < 0 ? wider : wider.slice(0, own);
}

function leadingMembers(node: Node & { type: "TSIntersectionType" }, count: number): Node {
  return { ...node, types: node.types.slice(0, count), end: node.types[count - 1]!.end };
}

/** The constraint that accepts all that the others do, if one of them does. */
export function widestOf(constraints: Fragment[]): Fragment | undefined {
  const distinct = [...new Map(constraints.toReversed().map((each) => [writtenKey(each), each])).values()];
  return distinct.find((candidate) => {
    if (hasVariables(candidate)) return false;
    const members = [candidate.node, ...unionMembers(candidate.node)];
    const keys = new Set(["never", ...members.map((each) => memberKey(candidate, each))]);
    const isCovered = (other: Fragment) =>
      unionMembers(other.node).every((each) =>
        [memberKey(other, each), ...widerKeys(other, each)].some((key) => keys.has(key)),
      );
    return distinct.every((other) => other === candidate || isCovered(other));
  });
}

/** The `X` of a constraint `Known & X`. */
export function beyond(constraint: Fragment, known: Fragment): Fragment | undefined {
  const node = unwrap(constraint.node);
  if (node.type !== "TSIntersectionType") return undefined;
  const key = memberKey(known, known.node);
  const count = node.types.findIndex(
    (_, index) => index > 0 && memberKey(constraint, leadingMembers(node, index)) === key,
  );
  if (count < 0) return undefined;
  return partOf(
    constraint,
    unwrap({ ...node, types: node.types.slice(count), start: node.types[count]!.start }),
  );
}
