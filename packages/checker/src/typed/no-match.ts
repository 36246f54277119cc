/** The text of a no-match error. */
import type { Overload } from "@type-overloads/core";
import type { GroupReference } from "./groups";
import type { Failure, Miss } from "./trace-records";
import { describeCount, describeFailure, listed, ordinal, plural, signatureOf } from "./wording";

export interface NoMatch {
  message: string;
  /** The positions of the arguments that failed. */
  blamed: number[];
}

/** No overload takes this many arguments. `written` has them as the user wrote them. */
export function wrongCount(reference: GroupReference, written: string[]): NoMatch {
  const fix = "Pass as many arguments as one of the overloads takes.";
  return { message: compose(reference, `${listed(written)}.`, new Map(), fix), blamed: [] };
}

export function missed(reference: GroupReference, { given, members, others, failures }: Miss): NoMatch {
  const { target } = reference;
  const attempts = target.attempts(given.length);
  const reasons = new Map(attempts.map(({ overload }, index) => [overload, failures[index]]));
  const more = others > 0 ? ` or ${plural(others, "other member")}` : "";
  const cause = listed(members) === listed(given) ? "" : `: none takes the member ${listed(members)}${more}`;
  const fix = "Change the arguments, or add an overload that takes them.";
  const blamed = failures.flatMap((failure) =>
    failure?.test.subject.kind === "parameter" ? [failure.test.subject.position] : [],
  );
  return { message: compose(reference, `${listed(given)}${cause}.`, reasons, fix), blamed };
}

/** TypeScript found that one argument, often a generic one, is outside all that the overloads accept there. */
export function rejected(reference: GroupReference, written: string[], position: number): NoMatch {
  const reasons = new Map(
    reference.target.attempts(written.length).map(({ overload, tests }) => {
      const test = tests.find(({ subject }) => subject === overload.parameters[position]);
      return [overload, test && { test, subject: written[position]! }];
    }),
  );
  const fix = `Constrain argument ${position + 1} to what the overloads take, or add an overload that takes it.`;
  return { message: compose(reference, `${listed(written)}.`, reasons, fix), blamed: [position] };
}

function compose(
  { target: { group, file }, arguments: { length: count } }: GroupReference,
  subject: string,
  failures: ReadonlyMap<Overload, Failure | undefined>,
  fix: string,
): string {
  const lines = group.overloads.map((overload) => {
    const failure = failures.get(overload);
    let reason = failures.has(overload) ? "it is not known to match" : describeCount(overload, count);
    if (failure) reason = describeFailure(file.source, count, failure);
    return `Overload ${ordinal(group, overload)}, '${signatureOf(file.source, overload)}': ${reason}.`;
  });
  const head = `No overload of '${group.name}' matches ${count === 0 ? "a reference with no arguments." : subject}`;
  return [head, ...lines, fix].join("\n  ");
}
