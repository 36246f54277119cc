/**
 * Ways to see that a reference matches without building a probe. They only ever say "yes" or "can't tell":
 * every error comes from a probe.
 */
import type { Attempt, Test } from "@type-overloads/core";
import type { Compiler, Type } from "./compiler";
import { isPlain, type ConstraintTypes } from "./constraints";
import type { DeclaredGroup, GroupReference } from "./groups";

/** Past this many combinations of union members, a probe is cheaper than asking about each. */
const MAX_COMBINATIONS = 2000;

/** A constraint that all the group's overloads write is the lowered alias's own, so TypeScript enforces it. */
function isEnforced(declared: DeclaredGroup, { mode, subject, constraint }: Test, count: number): boolean {
  if (mode !== "ordinary" || subject.kind !== "parameter") return false;
  if (subject.position >= count || declared.hasOneRange()) return true;
  const { name, overloads } = declared.group;
  const takers = overloads.filter(({ parameters }) => parameters.length > subject.position);
  const isSimple = constraint!.references.every((each) => !each.binding && each.name !== name);
  return isSimple && takers.length === declared.attempts(count).length;
}

/** Whether every reference with this many arguments that TypeScript accepts has an overload. */
export function hasFallback(declared: DeclaredGroup, count: number): boolean {
  return declared
    .attempts(count)
    .some(({ tests }) => tests.every((test) => isEnforced(declared, test, count)));
}

/** For a concrete reference that TypeScript accepts. `result` is the type of the reference itself. */
export function surelyMatches(
  { checker, TypeFlags }: Compiler,
  constraintOf: ConstraintTypes,
  { target }: GroupReference,
  given: readonly Type[],
  result: () => Type,
): boolean {
  const count = given.length;
  const attempts = target.attempts(count);
  const isPassed = (subject: Test["subject"]) => subject.kind === "parameter" && subject.position < count;

  function passes(test: Test, types: readonly Type[]): boolean {
    if (isEnforced(target, test, count)) return true;
    const { subject, constraint } = test;
    if (subject.kind !== "parameter" || !isPassed(subject) || !constraint || !isPlain(constraint))
      return false;
    const type = constraintOf(target, constraint);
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

  const splitPositions = new Set(attempts.flatMap(({ splits }) => splits.map(({ position }) => position)));
  const combinations = given.reduce(
    (product, type, position) =>
      splitPositions.has(position) ? product * Math.max(1, checker.membersOf(type).length) : product,
    1,
  );
  if (combinations > MAX_COMBINATIONS) return false;

  let left = [given];
  for (const attempt of attempts) {
    left = left.flatMap((types) => split(types, attempt));
    left = left.filter((types) => !attempt.tests.every((test) => passes(test, types)));
    if (left.length === 0) return true;
  }

  // With nothing to split, a result other than `never` can only come from a body.
  const splitsDefault = attempts.some(({ splits }) => !splits.every(isPassed));
  return combinations === 1 && !splitsDefault && !(result().flags & TypeFlags.Never);
}
