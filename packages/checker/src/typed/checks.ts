import type { Overload } from "@type-overloads/core";
import { core } from "./core";
import type { Compiler } from "./compiler";
import type { CheckedFile, FileToCheck, Match, Reported, Succession, TypedChecks } from "./contract";
import { findCovered } from "./covered";
import { isChecked } from "./directives";
import { FileReport } from "./file-report";
import { Groups, type GroupReference } from "./groups";
import { Judge } from "./judge";
import { memoize, once } from "./memoize";
import { missed, rejected, wrongCount, type NoMatch } from "./no-match";
import type { DeclaredGroup } from "./overview";
import { probeReferences } from "./probe";
import { readMatched } from "./trace-records";

export function createChecks(compiler: Compiler, succession?: Succession): TypedChecks {
  const groups = once(() => new Groups(compiler, succession));
  // The next program is told only how it differs from this one.
  if (succession) groups();
  const judge = once(() => new Judge(compiler, groups()));

  function check<R extends Reported>(files: readonly FileToCheck<R>[]): CheckedFile<R>[] {
    const reports = files.map((file) => new FileReport(compiler, file));
    if (groups().isEmpty) return reports.map((report) => report.result());

    const checked = reports.filter(({ fileName }) => groups().isOwn(fileName));
    const byName = new Map(checked.map((report) => [report.fileName, report]));
    const isReported = memoize((fileName: string) => isChecked(compiler, fileName));
    const references = judge()
      .referencesIn(
        checked.map((report) => ({ fileName: report.fileName, complaints: report.complaintOffsets() })),
      )
      .filter(({ fileName }) => isReported(fileName));

    const accepted: GroupReference[] = [];
    const turnedDown: GroupReference[] = [];
    for (const reference of references.filter(takesCount)) {
      const report = byName.get(reference.fileName)!;
      if (report.rejectedArgument(reference) >= 0) turnedDown.push(reference);
      else if (!report.isSilenced(reference)) accepted.push(reference);
    }
    judge().probe([...turnedDown.filter((each) => judge().isConcrete(each)), ...judge().doubtful(accepted)]);
    for (const reference of references) reportNoMatch(byName.get(reference.fileName)!, reference);

    const suspects = checked
      .flatMap(({ fileName }) => groups().in(fileName))
      .filter(
        (each) => each.sourceName === each.fileName && each.mayBeCovered() && isReported(each.fileName),
      );
    judge().constraints.prepare(suspects);
    for (const declared of suspects) reportCovered(byName.get(declared.fileName)!, declared);
    return reports.map((report) => report.result());
  }

  function noMatchOf(report: FileReport<Reported>, reference: GroupReference): NoMatch | undefined {
    const written = () => reference.arguments.map((argument) => report.written(argument));
    if (!takesCount(reference)) return wrongCount(reference, written());
    const miss = judge().missOf(reference);
    if (miss) return missed(reference, miss);
    const position = report.rejectedArgument(reference);
    return position < 0 ? undefined : rejected(reference, written(), position);
  }

  function reportNoMatch(report: FileReport<Reported>, reference: GroupReference) {
    const noMatch = noMatchOf(report, reference);
    if (!noMatch) return;
    const { node, target, arguments: given } = reference;
    report.dropComplaints(reference);
    report.add(
      {
        ...core().problem("noMatch", report.toSource(node), noMatch.message),

        related: [placeOf(target, target.group.overloads[0]!, `'${target.group.name}' is declared here.`)],
      },
      // TypeScript's own error stands at the argument, and so may a comment that was written for it.
      noMatch.blamed.flatMap((position) => (given[position] ? [report.toSource(given[position]).start] : [])),
    );
  }

  function reportCovered(report: FileReport<Reported>, declared: DeclaredGroup) {
    for (const { overload, by, message } of findCovered(compiler, judge().constraints, declared)) {
      report.add({
        ...core().problem("covered", overload.nameSpan, message, "warning"),

        related: by.map((each) => placeOf(declared, each, `Overload ${each.index + 1} is declared here.`)),
      });
    }
  }

  function matchAt(fileName: string, offset: number): Match | undefined {
    if (groups().isEmpty) return undefined;
    // A cursor just after the name counts as on it.
    const reference = groups()
      .referencesAt(fileName, [offset - 1, offset])
      .find(({ name }) => name.getStart() <= offset && offset <= name.end);
    if (!reference) return undefined;
    const { sourceName, group, attempts } = reference.target;
    const tried = attempts(reference.arguments.length);
    const match = { fileName: sourceName, group, overloads: tried.map(({ overload }) => overload.index) };
    const hasChoice = tried.some(({ tests }) => tests.some(({ mode }) => mode !== "ordinary"));
    if (!hasChoice) return { ...match, waits: false };
    if (!judge().isConcrete(reference)) return { ...match, waits: true };
    const [overloads] = probeReferences(compiler, groups(), "matched", [reference], readMatched);
    return { ...match, overloads: overloads!, waits: false };
  }

  const groupNames = () => groups().namesOf("all").names;

  return { check, matchAt, groupNames };
}

const takesCount = ({ target, arguments: given }: GroupReference) => target.attempts(given.length).length > 0;

function placeOf({ sourceName }: DeclaredGroup, { nameSpan }: Overload, message: string) {
  return { fileName: sourceName, start: nameSpan.start, end: nameSpan.end, message };
}
