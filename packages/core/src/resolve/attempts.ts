/** The rules for choosing: which overloads are tried, what is split, and what is tested. */
import { boundBy, defaultOf, hasVariables, mentionedIn, takes } from "../bindings";
import type { Attempt, Binding, Fragment, Group, Overload, Parameter, Test, Variable } from "../model";
import { unwrap } from "../read/syntax";
import { writtenKey } from "../read/type-key";

export function planAttempts(group: Group, argumentCount: number): Attempt[] {
  const overloads = group.overloads.filter((overload) => takes(overload, argumentCount));
  const shared = (overloads[0]?.parameters ?? []).map((_, position) => sharedConstraint(overloads, position));
  return overloads.map((overload) => {
    const modeOf = ({ position, constraint }: Parameter): Test["mode"] => {
      if (shared[position]) return "ordinary";
      return overload.nondistributive || isNever(constraint) ? "whole" : "split";
    };
    const constrained = overload.parameters.filter(({ constraint }) => constraint);
    const tests = [
      ...constrained.map((each) => test(modeOf(each), each)),
      ...overload.variables
        .filter((each) => each.constraint && !inlineConstraint(each))
        .map((each) => test("whole", each)),
      ...overload.guards.map((each) => test("guard", each)),
    ];
    return {
      overload,
      splits: constrained.filter((each) => modeOf(each) === "split"),
      tests: orderTests(tests, argumentCount),
    };
  });
}

/** The positions of the arguments that any of these attempts splits. */
export function splitBy(attempts: readonly Attempt[]): Set<number> {
  return new Set(attempts.flatMap(({ splits }) => splits.map(({ position }) => position)));
}

const test = (mode: Test["mode"], subject: Binding): Test => ({
  mode,
  subject,
  constraint: subject.constraint,
});

export function isNever(constraint: Fragment | undefined): boolean {
  return constraint !== undefined && unwrap(constraint.node).type === "TSNeverKeyword";
}

/** The constraint at a position, if all these overloads write the same one, with no pattern variable. */
export function sharedConstraint(overloads: Overload[], position: number): Fragment | undefined {
  const first = overloads[0]?.parameters[position]?.constraint;
  if (!first || hasVariables(first)) return undefined;
  const isSame = ({ parameters }: Overload) => {
    const constraint = parameters[position]?.constraint;
    return (
      constraint !== undefined && writtenKey(constraint) === writtenKey(first) && !hasVariables(constraint)
    );
  };
  return overloads.every(isSame) ? first : undefined;
}

/** A trailing variable's constraint that can go into its `infer`, where it also turns "12" into 12. */
export function inlineConstraint({ constraint }: Variable): Fragment | undefined {
  return constraint && !hasVariables(constraint) ? constraint : undefined;
}

/** All that a test reads, directly or through the defaults that stand in for missing arguments. */
export function needsOf({ subject, constraint }: Test, argumentCount: number): Set<Binding> {
  const inlined = boundBy(constraint).flatMap((each) =>
    each.kind === "variable" ? mentionedIn(inlineConstraint(each)) : [],
  );
  const needs = new Set([subject, ...mentionedIn(constraint), ...inlined]);
  for (const each of needs) {
    if (!isPassed(each, argumentCount)) for (const other of mentionedIn(defaultOf(each))) needs.add(other);
  }
  return needs;
}

export function isPassed(binding: Binding, argumentCount: number): boolean {
  return binding.kind === "parameter" && binding.position < argumentCount;
}

/** Source order, but in `` <S extends `${P}!`, P extends string> `` the test of `P` has to come first. */
function orderTests(tests: Test[], argumentCount: number): Test[] {
  if (tests.length < 2) return tests;
  const ordered: Test[] = [];
  const visited = new Set<Test>();
  const visit = (current: Test) => {
    if (visited.has(current)) return;
    visited.add(current);
    const needs = needsOf(current, argumentCount);
    const binders = tests.filter(({ constraint }) => boundBy(constraint).some((each) => needs.has(each)));
    binders.forEach(visit);
    // A test that needs this one's variables can't come first, although this one mentions its subject.
    const own = boundBy(current.constraint);
    const canPrecede = (other: Test) => !own.some((each) => needsOf(other, argumentCount).has(each));
    tests.filter((other) => needs.has(other.subject) && canPrecede(other)).forEach(visit);
    ordered.push(current);
  };
  tests.forEach(visit);
  return ordered;
}
