/** The warning for an overload that earlier ones leave nothing for. When in doubt, it stays silent. */
import type { Attempt, Overload, Test } from "@type-overloads/core";
import type { Compiler, Type } from "./compiler";
import type { Constraints } from "./constraints";
import type { DeclaredGroup } from "./overview";
import { containment } from "./containment";
import { signatureOf } from "./wording";

export interface Covered {
  overload: Overload;
  by: Overload[];
  message: string;
}

/** An attempt's tests, less the ordinary constraints, which all attempts share. */
interface Conditions {
  overload: Overload;
  /** By position. `split` says whether the argument has been split by then. */
  tests: Map<number, { type: Type; split: boolean }>;
  /** It has no other condition, so whatever lies within these types matches it. */
  isComplete: boolean;
}

/** For a group that `mayBeCovered`, and whose constraints are prepared. */
export function findCovered(
  compiler: Compiler,
  constraints: Constraints,
  declared: DeclaredGroup,
): Covered[] {
  const { group, file } = declared;
  const hasProblem = file.lowering.diagnostics.some(
    ({ severity, start }) => severity === "error" && group.start <= start && start < group.end,
  );
  if (hasProblem) return [];

  // An overload is unreachable if it is covered for every number of arguments that it takes.
  const coverers = new Map<Overload, Set<Overload> | undefined>();
  const most = Math.max(...group.overloads.map(({ parameters }) => parameters.length));
  for (let count = 0; count <= most; count++) {
    const attempts = declared.attempts(count);
    const found = coverersAt(compiler, attempts, count, (test) => constraints.typeOf(test.constraint!));
    for (const { overload } of attempts) {
      const before = coverers.has(overload) ? coverers.get(overload) : new Set<Overload>();
      const now = found.get(overload);
      coverers.set(overload, before && now && new Set([...before, ...now]));
    }
  }

  return group.overloads.flatMap((overload) => {
    const by = [...(coverers.get(overload) ?? [])].sort((a, b) => a.index - b.index);
    if (by.length === 0) return [];
    // After `true` and `false`, a closing `boolean` that gives `never` only says that they are exhaustive.
    const isClosing = overload === group.overloads.at(-1) && overload.body.node.type === "TSNeverKeyword";
    if (isClosing && by.length > 1) return [];
    const earlier = by.map((each) => `overload ${each.index + 1}, '${signatureOf(file.source, each)}'`);
    const message =
      `Overload ${overload.index + 1} of '${group.name}' is unreachable: all that it matches goes to ` +
      `${earlier.join(", or to ")}. Move it before overload ${by[0]!.index + 1}, or remove it.`;
    return [{ overload, by, message }];
  });
}

function coverersAt(
  compiler: Compiler,
  attempts: readonly Attempt[],
  count: number,
  typeOf: (test: Test) => Type | undefined,
): Map<Overload, Overload[]> {
  const found = new Map<Overload, Overload[]>();
  const isConditional = ({ tests }: Attempt) => tests.some(({ mode }) => mode !== "ordinary");
  if (attempts.filter(isConditional).length < 2) return found;

  const { checker } = compiler;
  const takes = ({ overload, tests }: Conditions, position: number, type: Type) =>
    containment(
      compiler,
      overload.variables.map(({ name }) => name),
    )(tests.get(position)!.type, type);
  const splitSoFar = new Set<number>();
  const earlier: Conditions[] = [];
  for (const attempt of attempts) {
    for (const { position } of attempt.splits) splitSoFar.add(position);
    const later = conditionsOf(attempt, count, splitSoFar, typeOf);
    const by = coverersOf(later);
    if (by) found.set(later.overload, by);
    if (later.isComplete && later.tests.size > 0) earlier.push(later);
  }
  return found;

  function coverersOf({ tests }: Conditions): Overload[] | undefined {
    // `"a" | 1` fails an earlier test of the whole argument, and its member `"a"` then reaches a later overload.
    const usable = earlier.filter((each) =>
      [...each.tests].every(([at, { split }]) => tests.has(at) && (split || !tests.get(at)!.split)),
    );
    const single = usable.find((each) =>
      [...each.tests.keys()].every((at) => takes(each, at, tests.get(at)!.type)),
    );
    if (single) return [single.overload];

    // `string`, then `number`, then `string | number`.
    for (const [at, { type }] of tests) {
      const members = checker.membersOf(type);
      if (members.length < 2) continue;
      const rivals = usable.filter((each) => each.tests.size === 1 && each.tests.get(at)?.split);
      const takers = members.map((member) => rivals.find((each) => takes(each, at, member)));
      if (takers.every((taker) => taker !== undefined)) return takers.map(({ overload }) => overload);
    }
    return undefined;
  }
}

function conditionsOf(
  { overload, tests }: Attempt,
  count: number,
  splitSoFar: ReadonlySet<number>,
  typeOf: (test: Test) => Type | undefined,
): Conditions {
  const conditions: Conditions = { overload, tests: new Map(), isComplete: true };
  for (const test of tests) {
    const { mode, subject, constraint } = test;
    if (mode === "ordinary") continue;
    const isPassed = subject.kind === "parameter" && subject.position < count;
    const type = isPassed && constraint ? typeOf(test) : undefined;
    if (isPassed && type)
      conditions.tests.set(subject.position, { type, split: splitSoFar.has(subject.position) });
    if (!type || !isSelfContained(test)) conditions.isComplete = false;
  }
  return conditions;
}

/** It mentions no parameter, and each variable once and with no constraint, so that a variable takes anything. */
function isSelfContained({ constraint }: Test): boolean {
  const bound = constraint!.references.filter(({ binding }) => binding);
  return (
    new Set(bound.map(({ name }) => name)).size === bound.length &&
    bound.every(
      ({ binds, binding, path }) =>
        binds &&
        !(binding as { constraint?: unknown }).constraint &&
        !path.some((node) => node.type === "TSInferType" && node.typeParameter.constraint),
    )
  );
}
