import { bareBinding, defaultOf } from "../bindings";
import type { Attempt, Binding, Fragment, Group, Test } from "../model";
import { printPattern } from "../print/print-pattern";
import { referencedName, unwrap } from "../read/syntax";
import { isPassed, needsOf } from "../resolve/attempts";

/** The parameter for a tuple of the arguments before any was split. */
export const WHOLE = "$whole";

export interface OutcomeOptions {
  /** How many arguments the reference wrote. */
  count: number;
  /** How many the attempt gets, with the defaults that all overloads share. */
  filled: number;
  /** More fields for the record of a match. They see all the overload's names. */
  details: string;
  /** An ordinary constraint mentions an argument that is split, so `WHOLE` is in scope. */
  needsWhole?: boolean;
}

/** The parameters and variables that a constraint mentions and that have a value by the time it is tested. */
export function givenIn({ references }: Fragment): Binding[] {
  const own = new Set(references.filter(({ binds }) => binds).map(({ binding }) => binding));
  return [...new Set(references.flatMap(({ binding }) => (binding && !own.has(binding) ? binding : [])))];
}

/** The tests of one attempt, under the overload's own names, as a type that says which of them failed. */
export function printOutcome(
  source: string,
  group: Group,
  { overload, tests }: Attempt,
  { count, filled, details, needsWhole }: OutcomeOptions,
): string {
  const print = (fragment: Fragment) => `(${printPattern(source, overload, fragment)})`;
  const bound = new Set<Binding>();
  const wrapped = new Set<Binding | undefined>();
  let opening = "";
  let closing = "";

  function nest(condition: string, otherwise: string) {
    opening += `${condition} ? `;
    closing = ` : ${otherwise}${closing}`;
  }

  /** A default can mention a pattern variable, so it gets its name only when it is needed. */
  function bindDefaults(isNeeded: (binding: Binding) => boolean) {
    for (const binding of [
      ...overload.parameters,
      ...overload.guards.filter(({ uses }) => uses.length > 0),
    ]) {
      const fallback = defaultOf(binding);
      if (!fallback || bound.has(binding) || isPassed(binding, filled) || !isNeeded(binding)) continue;
      bound.add(binding);
      nest(`[${print(fallback)}] extends [infer ${binding.name}]`, "never");
    }
  }

  function isTestedWhole({ mode, subject }: Test): boolean {
    if (mode !== "guard" || bound.has(subject)) return mode !== "split";
    // A bare name that is, or may be, a type parameter would split.
    const fallback = defaultOf(subject)!;
    const bare = unwrap(fallback.node);
    const isName =
      referencedName(bare) !== undefined && bare.type === "TSTypeReference" && !bare.typeParameters;
    return isName && (bareBinding(fallback) !== undefined || group.block !== undefined);
  }

  const inferred = overload.parameters.slice(0, filled).map(({ name }) => `infer ${name}`);
  const unsplit = (type: string) => `(${WHOLE} extends [${inferred.join(", ")}] ? ${type} : never)`;

  tests.forEach((test, index) => {
    const { mode, subject, constraint } = test;
    // A default that breaks an ordinary constraint is a mistake in the group, and is reported there.
    if (!constraint || (mode === "ordinary" && !isPassed(subject, count))) return;
    if (mode === "guard" && !defaultOf(subject)) return;
    const needs = needsOf(test, filled);
    bindDefaults((binding) => needs.has(binding));
    const tested = mode === "guard" && !bound.has(subject) ? print(defaultOf(subject)!) : subject.name;
    if (isTestedWhole(test)) wrapped.add(mode === "guard" ? bareBinding(defaultOf(subject)!) : subject);
    const names = givenIn(constraint).map(({ name }) => name);
    const seen = (type: string) =>
      needsWhole && mode === "ordinary" && names.length > 0 ? unsplit(type) : type;
    const [expected, given] = [print(constraint), `[${names.join(", ")}]`].map(seen);
    nest(
      isTestedWhole(test) ? `[${tested}] extends [${expected}]` : `${tested} extends ${expected}`,
      `{ passes: false; failed: ${index}; subject: ${tested}; given: ${given} }`,
    );
  });
  if (details) {
    bindDefaults(() => true);
    // Below `[T] extends [X]`, a conditional type in the body would no longer split `T`.
    for (const each of wrapped) if (each) nest(`${each.name}[] extends (infer ${each.name})[]`, "never");
  }
  return `${opening}{ passes: true; ${details} }${closing}`;
}
