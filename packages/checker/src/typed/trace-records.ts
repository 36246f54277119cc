/** Reads the records that the core's trace aliases evaluate to. Their shapes are documented there. */
import type { Attempt, Test } from "@type-overloads/core";
import type { ProbeProgram, Type } from "./compiler";
import { hideMachinery } from "./machinery";

/** The records in a union. Anything else is a choice that still waits, or a mistake that TypeScript reports. */
export function recordsOf({ checker, TypeFlags }: ProbeProgram, type: Type | undefined): Type[] {
  return type ? checker.membersOf(type).filter(({ flags }) => flags & TypeFlags.Object) : [];
}

/** The elements of a record's tuple-valued field. */
export function listOf({ checker }: ProbeProgram, record: Type, field: string): readonly Type[] {
  const tuple = checker.propertyOf(record, field);
  return (tuple && checker.instanceOf(tuple)?.arguments) ?? [];
}

export const show = ({ checker }: ProbeProgram, type: Type) => hideMachinery(checker.print(type));

export interface Failure {
  test: Test;
  /** The type that failed it. */
  subject: string;
  /** The values of the parameters and variables in its constraint, in the order of the core's `givenIn`. */
  given?: string[];
}

/** With `any` among the arguments, an attempt can match and fail at once. */
export interface Outcome {
  matches: Type[];
  /** The failure that came closest to a match. */
  failure: Failure | undefined;
}

export function readOutcome(probe: ProbeProgram, attempt: Attempt, outcome: Type | undefined): Outcome {
  const { checker } = probe;
  const matches: Type[] = [];
  let furthest: { record: Type; index: number } | undefined;
  for (const record of recordsOf(probe, outcome)) {
    const failed = checker.propertyOf(record, "failed");
    const index = failed && Number(checker.print(failed));
    if (index === undefined) matches.push(record);
    else if (!furthest || index > furthest.index) furthest = { record, index };
  }
  const failure = furthest && {
    test: attempt.tests[furthest.index]!,
    subject: show(probe, checker.propertyOf(furthest.record, "subject")!),
    given: listOf(probe, furthest.record, "given").map((type) => show(probe, type)),
  };
  return { matches, failure };
}

/** A combination of union members that no overload takes. */
export interface Miss {
  given: string[];
  members: string[];
  /** How many other combinations match nothing either. */
  others: number;
  /** One for each attempt. */
  failures: (Failure | undefined)[];
}

export function readMiss(probe: ProbeProgram, attempts: readonly Attempt[], trace: Type | undefined) {
  const { checker } = probe;
  const [entry] = recordsOf(probe, trace);
  const misses = recordsOf(probe, entry && checker.propertyOf(entry, "misses"));
  if (!entry || !misses[0]) return undefined;
  const failures: Miss["failures"] = [];
  let link = misses[0];
  for (const attempt of attempts.toReversed()) {
    link = checker.propertyOf(link, "earlier")!;
    failures.unshift(readOutcome(probe, attempt, checker.propertyOf(link, "outcome")).failure);
  }
  const argumentsOf = (record: Type) => listOf(probe, record, "arguments").map((type) => show(probe, type));
  const given = argumentsOf(entry);
  return {
    given,
    members: argumentsOf(misses[0]).slice(0, given.length),
    others: misses.length - 1,
    failures,
  };
}

/** The indexes of the overloads that some member matches. */
export function readMatched(probe: ProbeProgram, trace: Type | undefined): number[] {
  const [entry] = recordsOf(probe, trace);
  const indexes = entry && probe.checker.propertyOf(entry, "matched");
  return (indexes ? probe.checker.membersOf(indexes) : [])
    .filter(({ flags }) => flags & probe.TypeFlags.NumberLiteral)
    .map((index) => Number(probe.checker.print(index)))
    .sort((a, b) => a - b);
}
