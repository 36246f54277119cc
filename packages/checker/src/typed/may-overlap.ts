/** Rules out from the text alone that one overload covers another, as for `string`, then `number`, then `T[]`. */
import type { Attempt, FamilyMember } from "@type-overloads/core";
import { core } from "./core";

function mayHold(outer: FamilyMember, inner: FamilyMember): boolean {
  if (!outer.family || !inner.family) return true;
  // `true`, then `false`, then `boolean`.
  if (outer.family === "boolean" && inner.family === "boolean" && inner.value === undefined) return true;
  return outer.family === inner.family && (outer.value === undefined || outer.value === inner.value);
}

export function mayOverlap(attempts: readonly Attempt[]): boolean {
  const conditions = attempts.map(({ tests }) => {
    const own = tests.filter(({ mode }) => mode !== "ordinary");
    const members = own.flatMap(({ subject, constraint }) =>
      subject.kind === "parameter" ? [[subject.position, core().familiesOf(constraint!.node)] as const] : [],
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
