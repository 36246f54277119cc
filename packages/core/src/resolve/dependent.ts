/** Constraints that mention another parameter, such as `B extends A[]`. */
import type { Node } from "@babel/types";
import type { Fragment, Reference } from "../model";

// A parameter can stand inside these whatever its constraint. In `Uppercase<T>` or `T["id"]` it can't.
const TAKES_ANY_TYPE =
  /^(?:Identifier|TS(?:ParenthesizedType|UnionType|IntersectionType|ArrayType|TupleType|TypeOperator|TypeLiteral|PropertySignature|TypeAnnotation|FunctionType|MethodSignature))$/;

const GROWS_WITH_ITS_PARTS = /^TS(?:Parenthesized|Union|Intersection|Array|Tuple)Type$/;

/** Whether a mention is valid even if nothing is known of the parameter. */
export function takesAnyType({ path }: Reference): boolean {
  return path.slice(0, -1).every(({ type }) => TAKES_ANY_TYPE.test(type));
}

/**
 * Whether what holds for the whole arguments may be untrue of their members. A helper's parameter can't have
 * such a constraint: TypeScript 7.1 rejects the reference to it.
 */
export function isLostBySplit(constraint: Fragment | undefined, split: ReadonlySet<number>): boolean {
  return (constraint?.references ?? []).some(
    (each) => each.binding?.kind === "parameter" && split.has(each.binding.position) && !isKeysOf(each),
  );
}

/** Each member of a union has all of the union's keys. */
function isKeysOf({ path }: Reference): boolean {
  const isOperator = (node: Node | undefined, operator: string) =>
    node?.type === "TSTypeOperator" && node.operator === operator;
  return (
    isOperator(path.at(-2), "keyof") &&
    path.slice(0, -2).every((node) => GROWS_WITH_ITS_PARTS.test(node.type) || isOperator(node, "readonly"))
  );
}
