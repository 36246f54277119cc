/** The overloads that several chains lead to, because their numbers of arguments choose differently. */
import type { Overload } from "../model";
import { planAttempts, splitBy } from "./attempts";
import type { Context } from "./context";
import type { CountRange } from "./counts";
import { isLostBySplit } from "./dependent";
import { addBodyHelper, type Helper } from "./helper-aliases";

/** An overload without a helper has its body in the chain for the most arguments, and an echo in the others. */
export type SharedBodies = Map<Overload, Helper | undefined>;

export function shareBodies(context: Context, ranges: CountRange[]): SharedBodies {
  const shared: SharedBodies = new Map();
  if (ranges.length === 1) return shared;
  const plans = ranges.map((range) => ({ ...range, attempts: planAttempts(context.group, range.most) }));

  const needsWholeArguments = new Set<Overload>();
  for (const { attempts } of plans) {
    const split = splitBy(attempts);
    for (const { overload, tests } of attempts) {
      if (tests.some(({ mode, constraint }) => mode === "ordinary" && isLostBySplit(constraint, split)))
        needsWholeArguments.add(overload);
    }
  }

  for (const { fewest, most, attempts } of plans.slice(1)) {
    for (const { overload, tests } of attempts) {
      if (overload.required >= fewest || overload.parameters.length !== most) continue;
      shared.set(
        overload,
        needsWholeArguments.has(overload) ? undefined : addBodyHelper(context, overload, tests),
      );
    }
  }
  return shared;
}
