/** What the text of a group alone says. An editor checks on every keystroke, so this outlives a program. */
import type { Attempt, Fragment, Group, Test } from "@type-overloads/core";
import { core } from "./core";
import { isUnionExact } from "./exact-union";
import { mayOverlap } from "./may-overlap";
import { memoize, memoizeWeakly, once } from "./memoize";

export interface Plan {
  attempts: (argumentCount: number) => Attempt[];
  /** Whether TypeScript sees to this test, as a constraint of the lowered alias. */
  isEnforced: (test: Test, argumentCount: number) => boolean;
  /** Whether every reference with this many arguments that TypeScript accepts has an overload. */
  hasFallback: (argumentCount: number) => boolean;
  /** Whether TypeScript can accept a reference that no overload matches. */
  canSlipThrough: () => boolean;
  /** Whether it takes types to say that no overload is covered by earlier ones. */
  mayBeCovered: () => boolean;
}

export const planOf = memoizeWeakly(makePlan);

/** Whether the checks can find anything in a program with these groups where TypeScript has found nothing. */
export const needTypes = (groups: readonly Group[]): boolean =>
  groups.some(
    (group) =>
      group.unreadable.length === 0 && (planOf(group).canSlipThrough() || planOf(group).mayBeCovered()),
  );

function makePlan(group: Group): Plan {
  const { name, overloads } = group;
  const attempts = memoize((count: number) => core().planTrace(group, count).attempts);
  // With several ranges of counts, the lowered alias has optional and hidden parameters, which take too much.
  const ranges = once(() => core().countRanges(group));

  function isEnforced({ mode, subject, constraint }: Test, count: number): boolean {
    if (mode !== "ordinary" || subject.kind !== "parameter") return false;
    if (subject.position >= count || ranges().length === 1) return true;
    // Joined to the marker for a missing argument, `never` would let an `any` pass.
    if (constraint!.node.type === "TSNeverKeyword") return false;
    const takers = overloads.filter(({ parameters }) => parameters.length > subject.position);
    return isSimple(constraint!) && takers.length === attempts(count).length;
  }

  const isSimple = ({ references }: Fragment) =>
    references.every((each) => !each.binding && each.name !== name);

  const hasFallback = memoize((count: number) => {
    const open = attempts(count).map(({ tests }) => tests.filter((test) => !isEnforced(test, count)));
    return open.some((tests) => tests.length === 0) || isEnforcedAsUnion(open, count);
  });

  /** `string`, then `number`: all overloads test one argument, and its parameter takes just what they do. */
  function isEnforcedAsUnion(open: Test[][], count: number): boolean {
    const tests = open.flat();
    if (ranges().length > 1 || tests.length === 0 || tests.length > open.length) return false;
    const positionOf = ({ subject }: Test) => (subject.kind === "parameter" ? subject.position : Infinity);
    const position = positionOf(tests[0]!);
    return (
      position < count &&
      tests.every(
        (test) => test.mode === "split" && positionOf(test) === position && isSimple(test.constraint!),
      ) &&
      isUnionExact(tests.map(({ constraint }) => constraint!))
    );
  }
  return {
    attempts,
    isEnforced,
    hasFallback,
    canSlipThrough: once(() => {
      const [only, other] = ranges();
      return other !== undefined || !hasFallback(only!.most) || !hasFallback(only!.fewest);
    }),
    mayBeCovered: once(() => !group.matchAll && ranges().some(({ most }) => mayOverlap(attempts(most)))),
  };
}
