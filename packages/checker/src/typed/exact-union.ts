import type { Fragment } from "@type-overloads/core";
import { membersOf } from "./may-overlap";

/**
 * Whether a type that satisfies the union of these constraints is sure to satisfy one of them, once it is split.
 * That fails for `{ a: 1 | 2 }` and `{ a: 1 } | { a: 2 }`, and for `unknown` and `{} | null | undefined`.
 */
export function isUnionExact(constraints: readonly Fragment[]): boolean {
  const families = constraints.map(({ node }) => membersOf(node).map(({ family }) => family ?? "object"));
  const withObjects = families.filter((each) => each.includes("object")).length;
  const hasNullish = families.flat().some((family) => family === "null" || family === "void");
  return withObjects === 0 || (withObjects === 1 && !hasNullish);
}
