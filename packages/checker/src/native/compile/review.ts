/** Turns what the compiler said about a project's lowered text into what the user is told. */
import { isLowerable } from "@type-overloads/core/screen";
import { mapDiagnostics, reconcile } from "../../shared/reconcile";
import { nativeChecks } from "../../typed";
import { byPlace, fromWire, keyOf, type Reported } from "../diagnostics";
import { Programs, type ProgramInputs } from "../programs";
import { dependenciesOf, type Project } from "../projects";
import type { Run } from "../run";
import { wireTextOf } from "../sources";

type Opened = ReturnType<Programs["open"]>;

/** Adds the core's and the typed checks' diagnostics, and moves all to the user's text. */
export function review(run: Run, project: Project, reported: Reported[]): Reported[] {
  const { sources } = run;
  const programs = (run.programs ??= new Programs(run.installation));
  const referenced = new Set([...dependenciesOf(project)].flatMap(({ fileNames }) => fileNames));
  const { opened, fileNames } = openLowered(run, programs, project, referenced);
  if (stoppedEarly(opened, reported)) return mapDiagnostics(reported, sources).sort(byPlace);

  const ownFiles = fileNames.filter(
    (name) => !referenced.has(name) && (isLowerable(name) || /\.[cm]?jsx?$/.test(name)),
  );
  const byFile = new Map(ownFiles.map((name) => [name, [] as (Reported & { start: number; end: number })[]]));
  const elsewhere: Reported[] = [];
  for (const diagnostic of reported) {
    const { place } = diagnostic;
    const list = place && byFile.get(place.fileName);
    if (list) list.push({ ...diagnostic, start: place.start, end: place.end });
    else elsewhere.push(diagnostic);
  }

  const checked = nativeChecks({
    sync: programs.sync,
    ast: programs.ast,
    ...opened,
    lowered: sources.get,
    textOf: (name) => sources.get(name)?.lowering.code ?? sources.textOf(name),
  }).check([...byFile].map(([fileName, reported]) => ({ fileName, reported })));
  const all = [...mapDiagnostics(elsewhere, sources), ...checked.flatMap((file) => reconcile(file, sources))];
  return all.sort(byPlace);
}

/** Opens the program again if it has a file with groups that the compilation did not read. */
function openLowered(
  { sources }: Run,
  programs: Programs,
  project: Project,
  referenced: Set<string>,
): { opened: Opened; fileNames: readonly string[] } {
  for (const name of [...project.fileNames, ...referenced]) sources.get(name);
  for (;;) {
    const lowered = sources.all();
    const texts = lowered.map((file) => [file.fileName, wireTextOf(file)] as const);
    const opened = programs.open(project as unknown as ProgramInputs, texts);
    const fileNames = opened.project.program.getSourceFileNames();
    for (const name of fileNames) sources.get(name);
    if (sources.all().length === lowered.length) return { opened, fileNames };
  }
}

/** tsc checks no types while a file doesn't parse or an option is wrong, and then neither does this. */
function stoppedEarly({ project: { program } }: Opened, reported: Reported[]): boolean {
  if (reported.length === 0) return false;
  const syntactic = new Set(program.getSyntacticDiagnostics().map((each) => keyOf(fromWire(each))));
  // This program has no config file, so it places the errors in options differently.
  const aboutOptions = new Set(program.getProgramDiagnostics().map(({ code }) => code));
  return reported.some((each) => syntactic.has(keyOf(each)) || aboutOptions.has(each.code));
}
