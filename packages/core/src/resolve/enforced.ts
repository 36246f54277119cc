/**
 * What the parameter list of `signature.ts` is sure to enforce, so that TypeScript itself turns a reference down.
 * It may claim too little, which costs the exact check time, but never too much.
 */
import type { Attempt, Fragment, Group, Test } from "../model";
import { countRanges } from "./counts";
import { isUnionExact } from "./families";

export interface Enforcement {
  /** Whether TypeScript sees to this test, as a constraint of the lowered alias. */
  isEnforced: (test: Test, argumentCount: number) => boolean;
  /** Whether every reference with this many arguments that TypeScript accepts has an overload. */
  hasFallback: (argumentCount: number) => boolean;
  /** Whether TypeScript can accept a reference that no overload matches. */
  canSlipThrough: () => boolean;
}

export function enforcementOf(group: Group, attempts: (argumentCount: number) => Attempt[]): Enforcement {
  const { name, overloads } = group;
  const [range, otherRange] = countRanges(group);
  // With several ranges of counts, the lowered alias has optional and hidden parameters, which take too much.
  const hasOneRange = otherRange === undefined;

  const isSimple = ({ references }: Fragment) =>
    references.every((each) => !each.binding && each.name !== name);

  function isEnforced({ mode, subject, constraint }: Test, count: number): boolean {
    if (mode !== "ordinary" || subject.kind !== "parameter") return false;
    if (subject.position >= count || hasOneRange) return true;
    // Joined to the marker for a missing argument, `never` would let an `any` pass.
    if (constraint!.node.type === "TSNeverKeyword") return false;
    const takers = overloads.filter(({ parameters }) => parameters.length > subject.position);
    return isSimple(constraint!) && takers.length === attempts(count).length;
  }

  function hasFallback(count: number): boolean {
    const open = attempts(count).map(({ tests }) => tests.filter((test) => !isEnforced(test, count)));
    return open.some((tests) => tests.length === 0) || isEnforcedAsUnion(open, count);
  }

  /** `string`, then `number`: all overloads test one argument, and its parameter takes just what they do. */
  function isEnforcedAsUnion(open: Test[][], count: number): boolean {
    const tests = open.flat();
    if (!hasOneRange || tests.length === 0 || tests.length > open.length) return false;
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

  const canSlipThrough = () => !hasOneRange || !hasFallback(range!.most) || !hasFallback(range!.fewest);
  return { isEnforced, hasFallback, canSlipThrough };
}
