/** Walks the `steps` records that the checker evaluates, within the limits. */
import { relative } from "node:path";
import { LineIndex, type Attempt, type Overload } from "@type-overloads/core";
import type { Compiler, ProbeProgram, Type } from "../typed/compiler";
import type { DeclaredGroup } from "../typed/overview";
import { hideMachinery } from "../typed/machinery";
import { memoize } from "../typed/memoize";
import { listOf, readMiss, readOutcome, recordsOf, show } from "../typed/trace-records";
import { describeCount, describeFailure, excerpt, signatureOf } from "../typed/wording";
import type { Choice, Place, Step, Try } from "./explanation";
import type { Subject } from "./subjects";

export interface Limits {
  /** How many bodies to step through, one inside the other. */
  depth: number;
  /** How many members of one split to show. */
  members: number;
}

/** Depth alone is no bound, because every level can branch. */
const MAX_STEPS = 2000;

/** TypeScript starts to shorten a type at an estimate of 160 characters. */
const TRUNCATED_FROM = 120;

interface Frame {
  declared: DeclaredGroup;
  count: number;
  depth: number;
}

export class StepReader {
  private readonly shown = new Set<Type>();

  constructor(
    private readonly compiler: Compiler,
    private readonly probe: ProbeProgram,
    private readonly subjects: readonly Subject[],
    private readonly limits: Limits,
  ) {}

  resultOf(record: Type): string {
    const { checker } = this.probe;
    const result = this.field(record, "result")!;
    // Told not to cut a type short, TypeScript prints `any` instead of `...` where it recurs.
    const short = checker.print(result, "InTypeAlias");
    const isWhole = short.length < TRUNCATED_FROM && !/\.\.\. \d+ more/.test(short);
    return hideMachinery(isWhole ? short : checker.print(result, "InTypeAlias", "NoTruncation"));
  }

  /** The references in the body that a record stands for. */
  stepsOf(record: Type, depth: number): Step[] {
    return listOf(this.probe, record, "steps")
      .flatMap((element) => recordsOf(this.probe, element))
      .flatMap((site) => {
        const [step] = recordsOf(this.probe, this.field(site, "step"));
        return (step && this.readStep(step, this.shownList(site, "keys"), depth)) ?? [];
      });
  }

  private readStep(record: Type, keys: string[], depth: number): Step | undefined {
    const subject = this.subjects[Number(this.probe.checker.print(this.field(record, "id")!))]!;
    const given = this.shownList(record, "arguments");
    let omitted: Step["omitted"];
    if (this.shown.has(record)) omitted = "repeat";
    else if (depth > this.limits.depth) omitted = "depth";
    else if (this.shown.size >= MAX_STEPS) omitted = "size";
    else this.shown.add(record);
    const shared = { arguments: given, keys, result: this.resultOf(record), ...(omitted && { omitted }) };

    if ("node" in subject) {
      const { fileName, node } = subject;
      const offset = node.name.getStart();
      const place = this.placeAt(
        fileName,
        this.compiler.lowered(fileName)?.lowering.mapping.toSource(offset) ?? offset,
      );
      const step = { kind: "alias", name: node.name.text, ...shared, place } as const;
      if (omitted) return step;
      const steps = this.stepsOf(record, depth + 1);
      if (steps.length === 0) this.shown.delete(record);
      return steps.length > 0 ? { ...step, steps } : undefined;
    }

    const { name, overloads } = subject.group;
    const place = this.placeAt(subject.sourceName, overloads[0]!.nameSpan.start);
    const step = { kind: "group", name, ...shared, place } as const;
    if (omitted) return step;
    const frame = { declared: subject, count: given.length, depth };
    const choice = this.readChoice(frame, () => this.field(record, "tried")!, 0, false);
    // The member that matches nothing may be one of those left out.
    const miss =
      choice.split && readMiss(this.probe, subject.attempts(given.length), this.field(record, "missed"));
    const unmatched = miss && { matched: false, unmatched: { arguments: miss.members, others: miss.others } };
    return { ...step, ...(vanishes(choice) && { result: "vanish" }), ...choice, ...unmatched };
  }

  /** Tries the overloads from the index `from` on. `first` gives the records of the first attempt among them. */
  private readChoice(frame: Frame, first: () => Type, from: number, hasMatched: boolean): Choice {
    const { group, attempts } = frame.declared;
    const planned = attempts(frame.count);
    const choice: Choice = { matched: hasMatched, tried: [] };
    let next = first;

    for (const overload of group.overloads.slice(from)) {
      const attempt = planned.find((each) => each.overload === overload);
      if (!attempt) {
        const reason = describeCount(overload, frame.count);
        choice.tried.push({ ...this.headOf(frame, overload), matched: false, reason });
        continue;
      }
      const type = next();
      const records = recordsOf(this.probe, type);
      // Something generic, such as a parameter of the function around the group, makes the choice wait.
      if (records.length < this.probe.checker.membersOf(type).length) return { ...choice, matched: true };
      if (records.length !== 1) return this.split(frame, choice, records, overload.index);
      const tried = this.readTry(frame, attempt, records[0]!);
      choice.tried.push(tried);
      choice.matched ||= tried.matched;
      if (tried.matched && tried.reason === undefined && !group.matchAll) break;
      next = () => this.field(records[0]!, "next")!;
    }
    return choice;
  }

  private split(frame: Frame, choice: Choice, records: readonly Type[], from: number): Choice {
    const members = records.slice(0, this.limits.members).map((record) => {
      const given = this.shownList(record, "arguments");
      return { arguments: given, ...this.readChoice(frame, () => record, from, choice.matched) };
    });
    const matched = members.every((member) => member.matched);
    return { matched, tried: choice.tried, split: { members, omitted: records.length - members.length } };
  }

  private readTry(frame: Frame, attempt: Attempt, record: Type): Try {
    const { source } = frame.declared.file;
    const { overload } = attempt;
    const { matches, failure } = readOutcome(this.probe, attempt, this.field(record, "outcome"));
    const tried: Try = { ...this.headOf(frame, overload), matched: matches.length > 0 };
    if (failure) tried.reason = describeFailure(source, frame.count, failure);
    if (!tried.matched) return tried;

    // There are several only where a default was split.
    const unite = (types: string[]) => [...new Set(types)].join(" | ");
    const values = matches.map((match) => this.shownList(match, "variables"));
    tried.variables = Object.fromEntries(
      overload.variables.map(({ name }, index) => [name, unite(values.map((each) => each[index]!))]),
    );
    tried.result = unite(matches.map((match) => this.resultOf(match)));
    tried.steps = matches.flatMap((match) => this.stepsOf(match, frame.depth + 1));

    // Unless the file has a `vanish` of its own, the name means nothing to the checker.
    const isVanish =
      excerpt(source, overload.body) === "vanish" &&
      this.probe.checker.isError(this.field(matches[0]!, "result")!);
    const last = tried.steps.at(-1);
    if (isVanish || (last?.result === "vanish" && last.keys.length === 0)) tried.result = "vanish";
    return tried;
  }

  private headOf({ declared: { file, sourceName } }: Frame, overload: Overload) {
    const place = this.placeAt(sourceName, overload.nameSpan.start);
    return { overload: overload.index + 1, signature: signatureOf(file.source, overload), place };
  }

  private placeAt(fileName: string, offset: number): Place {
    const { line, column } = this.linesOf(fileName).positionAt(offset);
    return { file: relative(".", fileName).replaceAll("\\", "/"), line: line + 1, column: column + 1 };
  }

  private readonly linesOf = memoize(
    (fileName: string) =>
      new LineIndex(this.compiler.lowered(fileName)?.source ?? this.compiler.textOf(fileName)),
  );

  private field(record: Type, name: string): Type | undefined {
    return this.probe.checker.propertyOf(record, name);
  }

  private shownList(record: Type, name: string): string[] {
    return listOf(this.probe, record, name).map((type) => show(this.probe, type));
  }
}

function vanishes({ tried, split }: Choice): boolean {
  return tried.some(({ result }) => result === "vanish") || (split?.members.some(vanishes) ?? false);
}
