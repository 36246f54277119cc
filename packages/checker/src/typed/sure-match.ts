/**
 * Ways to see that a reference matches without building a probe. They only ever say "yes" or "can't tell":
 * every error comes from a probe.
 */
import type { Attempt, Test } from "@type-overloads/core";
import type { Compiler, Type } from "./compiler";
import { isPlain, type Constraints } from "./constraints";
import { core } from "./core";
import type { GroupReference } from "./groups";

/** Past this many combinations of union members, a probe is cheaper than asking about each. */
const MAX_COMBINATIONS = 2000;

/**
 * For a concrete reference that TypeScript accepts. `unless-never` means that it matches if the reference itself
 * evaluates to anything but `never`.
 */
export function judgeQuickly(
  { checker }: Compiler,
  constraints: Constraints,
  { target }: GroupReference,
  given: readonly Type[],
): "matches" | "unless-never" | "unknown" {
  const count = given.length;
  const attempts = target.attempts(count);
  const isPassed = (subject: Test["subject"]) => subject.kind === "parameter" && subject.position < count;

  function passes(test: Test, types: readonly Type[]): boolean {
    if (target.isEnforced(test, count)) return true;
    const { subject, constraint } = test;
    if (subject.kind !== "parameter" || !isPassed(subject) || !constraint || !isPlain(constraint))
      return false;
    const type = constraints.typeOf(constraint);
    return type !== undefined && checker.isAssignable(types[subject.position]!, type);
  }

  function split(types: readonly Type[], { splits }: Attempt): (readonly Type[])[] {
    return splits
      .filter(isPassed)
      .reduce(
        (rows, { position }) =>
          rows.flatMap((row) =>
            checker.membersOf(row[position]!).map((member) => row.with(position, member)),
          ),
        [types],
      );
  }

  const splitPositions = core().splitBy(attempts);
  const combinations = given.reduce(
    (product, type, position) =>
      splitPositions.has(position) ? product * Math.max(1, checker.membersOf(type).length) : product,
    1,
  );
  if (combinations > MAX_COMBINATIONS) return "unknown";

  let left = [given];
  for (const attempt of attempts) {
    left = left.flatMap((types) => split(types, attempt));
    left = left.filter((types) => !attempt.tests.every((test) => passes(test, types)));
    if (left.length === 0) return "matches";
  }

  // With nothing to split, a result other than `never` can only come from a body.
  const splitsDefault = attempts.some(({ splits }) => !splits.every(isPassed));
  return combinations === 1 && !splitsDefault ? "unless-never" : "unknown";
}
