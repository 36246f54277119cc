/** What the text of a group alone says. An editor checks on every keystroke, so this outlives a program. */
import type { Attempt, Group, Test } from "@type-overloads/core";
import { core } from "./core";
import { mayOverlap } from "./may-overlap";
import { memoize, once } from "./memoize";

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

const plans = new WeakMap<Group, Plan>();

export function planOf(group: Group): Plan {
  if (!plans.has(group)) plans.set(group, makePlan(group));
  return plans.get(group)!;
}

function makePlan(group: Group): Plan {
  const { name, overloads } = group;
  const attempts = memoize((count: number) => core().planTrace(group, count).attempts);
  // With several ranges of counts, the lowered alias has optional and hidden parameters, which take too much.
  const ranges = once(() => core().countRanges(group));

  function isEnforced({ mode, subject, constraint }: Test, count: number): boolean {
    if (mode !== "ordinary" || subject.kind !== "parameter") return false;
    if (subject.position >= count || ranges().length === 1) return true;
    const takers = overloads.filter(({ parameters }) => parameters.length > subject.position);
    const isSimple = constraint!.references.every((each) => !each.binding && each.name !== name);
    return isSimple && takers.length === attempts(count).length;
  }

  const hasFallback = memoize((count: number) =>
    attempts(count).some(({ tests }) => tests.every((test) => isEnforced(test, count))),
  );
  return {
    attempts,
    isEnforced,
    hasFallback,
    canSlipThrough: once(() => ranges().length > 1 || !hasFallback(ranges()[0]!.most)),
    mayBeCovered: once(() => !group.matchAll && ranges().some(({ most }) => mayOverlap(attempts(most)))),
  };
}
