/** Mistakes in the order of the overloads, as far as the text alone shows them. */
import { bindingsOf, boundBy, defaultOf } from "../bindings";
import { type Problem, problem } from "../diagnostics";
import type { Attempt, Binding, Fragment, Group, Overload } from "../model";
import { fragmentKey } from "../read/type-key";
import { isNever, isPassed, planAttempts } from "../resolve/attempts";
import { countRanges } from "../resolve/counts";

/** The earlier overloads' sets of tests, each stored as a path of sorted keys. */
interface TestSets {
  overload?: Overload;
  next: Map<string, TestSets>;
}

export function checkOrder(group: Group): Problem[] {
  const reachable = new Set<Overload>();
  const coveredBy = new Map<Overload, Overload>();
  const lateNever = new Map<Overload, { constraint: Fragment; splitter: Overload }>();

  for (const { most } of countRanges(group)) {
    const earlier: TestSets = { next: new Map() };
    const splitBy = new Map<number, Overload>();
    for (const attempt of planAttempts(group, most)) {
      const { overload, splits, tests } = attempt;
      for (const { mode, subject, constraint } of tests) {
        const splitter = subject.kind === "parameter" && mode === "whole" && splitBy.get(subject.position);
        if (splitter && isNever(constraint)) lateNever.set(overload, { constraint: constraint!, splitter });
      }
      for (const { position } of splits)
        if (position < most && !splitBy.has(position)) splitBy.set(position, overload);

      const keys = testKeys(attempt, most, splitBy);
      const cover = group.matchAll ? undefined : findSubset(earlier, keys, 0);
      if (cover) coveredBy.set(overload, cover);
      else reachable.add(overload);
      insert(earlier, keys, overload);
    }
  }

  return group.overloads.flatMap((overload) => {
    if (!reachable.has(overload)) return [unreachable(group, overload, coveredBy.get(overload)!)];
    const late = lateNever.get(overload);
    if (!late) return [];
    const message =
      `This 'never' overload of '${group.name}' can't match, because overload ${late.splitter.index + 1} splits the ` +
      `argument first, and splitting 'never' leaves nothing. Move it before that overload.`;
    return [problem("neverAfterSplit", overload.nameSpan, message)];
  });
}

function unreachable({ name }: Group, overload: Overload, cover: Overload): Problem {
  const fix =
    overload.parameters.length === 0
      ? "Rename or remove one of the two."
      : "Move it before that overload, or remove it.";
  const message = `This overload of '${name}' is unreachable: overload ${cover.index + 1} matches all that it would. ${fix}`;
  return problem("unreachable", overload.nameSpan, message);
}

/** Two tests with one key give the same answer. A whole union and one of its members are different subjects. */
function testKeys({ overload, tests }: Attempt, count: number, split: Map<number, unknown>): string[] {
  const identities = new Map<Binding, string>();
  const keyOf = (fragment?: Fragment) => (fragment ? fragmentKey(fragment, identify) : `?${overload.index}`);

  function identify(binding: Binding): string {
    if (binding.kind === "parameter" && isPassed(binding, count)) {
      return `${split.has(binding.position) ? "member" : "whole"} ${binding.position}`;
    }
    if (!identities.has(binding)) {
      identities.set(binding, `cycle ${overload.index}`);
      identities.set(binding, describe(binding));
    }
    return identities.get(binding)!;
  }

  function describe(binding: Binding): string {
    if (binding.kind !== "variable") {
      const mode =
        binding.constraint && binding.kind === "parameter" && !overload.nondistributive ? "member" : "whole";
      return `${mode} ${keyOf(defaultOf(binding))}`;
    }
    const binder = bindingsOf(overload).find(({ constraint }) => boundBy(constraint).includes(binding));
    const place = binder ? `${boundBy(binder.constraint).indexOf(binding)} of ${identify(binder)}` : "";
    return `variable ${place} ${binding.constraint ? keyOf(binding.constraint) : ""}`;
  }

  return tests
    .filter(({ mode }) => mode !== "ordinary")
    .map(({ subject, constraint }) => `${identify(subject)} extends ${keyOf(constraint)}`)
    .sort();
}

function insert(sets: TestSets, keys: string[], overload: Overload): void {
  for (const key of keys) {
    if (!sets.next.has(key)) sets.next.set(key, { next: new Map() });
    sets = sets.next.get(key)!;
  }
  sets.overload ??= overload;
}

/** An earlier overload whose tests are all among these. */
function findSubset(sets: TestSets, keys: string[], from: number): Overload | undefined {
  let found = sets.overload;
  for (let index = from; !found && index < keys.length; index++) {
    const next = sets.next.get(keys[index]!);
    found = next && findSubset(next, keys, index + 1);
  }
  return found;
}
