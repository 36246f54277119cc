/** Leaves out the tests, and parts of tests, that an argument has passed before the chain begins. */
import { bareBinding, parametersIn } from "../bindings";
import type { Attempt, Binding, Fragment, Test } from "../model";
import { writtenKey } from "../read/type-key";
import { isPassed, splitBy } from "./attempts";
import { beyond } from "./covers";

export interface Proven {
  /** What is left of a test. */
  reduce: (test: Test) => Test[];
  /** Whether a test can't fail and has nothing left to split. It still sends `any` on to later overloads. */
  isIdle: (test: Test, split: ReadonlySet<number>) => boolean;
}

/** `known` has the constraints that the whole arguments satisfy, by position. */
export function provenBy(known: Map<number, Fragment>, attempts: Attempt[], count: number): Proven {
  const everSplit = splitBy(attempts);
  const positionOf = (binding: Binding | undefined) =>
    binding?.kind === "parameter" && isPassed(binding, count) ? binding.position : -1;

  function knownFor({ mode, subject }: Test): Fragment | undefined {
    const isPlainGuard = subject.kind === "guard" && subject.uses.length === 0;
    const fragment = known.get(
      positionOf(isPlainGuard && subject.default ? bareBinding(subject.default) : subject),
    );
    // `B extends A` says nothing of one member of `A`, nor of a default that stands in for it.
    const isStable = parametersIn(fragment).every(
      (each) => isPassed(each, count) && !everSplit.has(each.position),
    );
    return isStable || mode === "ordinary" ? fragment : undefined;
  }

  function isKnown(test: Test): boolean {
    const fragment = knownFor(test);
    return Boolean(fragment && test.constraint && writtenKey(fragment) === writtenKey(test.constraint));
  }

  return {
    reduce(test) {
      if (isKnown(test)) return test.mode === "split" ? [test] : [];
      const fragment = test.mode === "ordinary" ? undefined : knownFor(test);
      return [
        {
          ...test,
          constraint: (fragment && test.constraint && beyond(test.constraint, fragment)) ?? test.constraint,
        },
      ];
    },
    isIdle: (test, split) => test.mode === "split" && split.has(positionOf(test.subject)) && isKnown(test),
  };
}
