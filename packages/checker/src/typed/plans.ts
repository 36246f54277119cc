/** What the text of a group alone says. An editor checks on every keystroke, so this outlives a program. */
import type { Attempt, Enforcement, Group } from "@type-overloads/core";
import { core } from "./core";
import { mayOverlap } from "./may-overlap";
import { memoize, memoizeWeakly, once } from "./memoize";

export interface Plan extends Enforcement {
  attempts: (argumentCount: number) => Attempt[];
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
  const { countRanges, enforcementOf, planTrace } = core();
  const attempts = memoize((count: number) => planTrace(group, count).attempts);
  const { isEnforced, hasFallback, canSlipThrough } = enforcementOf(group, attempts);
  return {
    attempts,
    isEnforced,
    hasFallback: memoize(hasFallback),
    canSlipThrough: once(canSlipThrough),
    mayBeCovered: once(
      () => !group.matchAll && countRanges(group).some(({ most }) => mayOverlap(attempts(most))),
    ),
  };
}
