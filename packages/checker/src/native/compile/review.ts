/**
 * Turns what the compiler said about a project's lowered text into what the user is told.
 *
 * The orchestrator lends no checker, so the typed checks need a second compiler process that parses the project again.
 */
import { isLowerable } from "@type-overloads/core/screen";
import { mapDiagnostics, reconcile } from "../../shared/reconcile";
import { nativeChecks, type CheckedFile, type TypedChecks } from "../../typed";
import { mayBlameReference } from "../../typed/file-report";
import { needTypes } from "../../typed/plans";
import { byPlace, fromWire, keyOf, type Reported } from "../diagnostics";
import { Programs, type ProgramInputs } from "../programs";
import { dependenciesOf, type Project } from "../projects";
import type { Run } from "../run";
import { wireTextOf } from "../sources";

interface Opened {
  program: ReturnType<Programs["open"]>["project"]["program"];
  checks: TypedChecks;
  /** The sources that are not a referenced project's. */
  ownFiles: string[];
  /** What the checks add to each file, if TypeScript has nothing to say about it. */
  ahead: Map<string, CheckedFile<never>>;
}

/** Each run loads its projects anew. */
const opened = new WeakMap<Project, Opened>();

/** Does what `review` can before the compiler has reported. */
export function prepareReview(run: Run, project: Project): void {
  if (opened.has(project) || !hasOwnFindings(run, project)) return;
  const { checks, ownFiles, ahead } = open(run, project);
  const files = checks.check<never>(ownFiles.map((fileName) => ({ fileName, reported: [] })));
  for (const file of files) ahead.set(file.fileName, file);
}

/** Adds the core's and the typed checks' diagnostics, and moves all to the user's text. */
export function review(run: Run, project: Project, reported: Reported[]): Reported[] {
  const { sources } = run;
  const asReported = () => mapDiagnostics(reported, sources).sort(byPlace);
  if (!hasOwnFindings(run, project) && !reported.some(({ code }) => mayBlameReference(code)))
    return asReported();
  const { program, checks, ownFiles, ahead } = open(run, project);
  if (stoppedEarly(program, reported)) return asReported();

  const byFile = new Map(ownFiles.map((name) => [name, [] as (Reported & { start: number; end: number })[]]));
  const elsewhere: Reported[] = [];
  for (const diagnostic of reported) {
    const { place } = diagnostic;
    const list = place && byFile.get(place.fileName);
    if (list) list.push({ ...diagnostic, start: place.start, end: place.end });
    else elsewhere.push(diagnostic);
  }

  const files = [...byFile].map(([fileName, reported]) => ({ fileName, reported }));
  const isKnown = ({ fileName, reported }: (typeof files)[number]) =>
    reported.length === 0 && ahead.has(fileName);
  const checked = [
    ...files.filter(isKnown).map(({ fileName }) => ahead.get(fileName)!),
    ...checks.check(files.filter((file) => !isKnown(file))),
  ];
  const all = [...mapDiagnostics(elsewhere, sources), ...checked.flatMap((file) => reconcile(file, sources))];
  return all.sort(byPlace);
}

const referencedFilesOf = (project: Project) =>
  [...dependenciesOf(project)].flatMap(({ fileNames }) => fileNames);

/** Whether there may be something to add, as far as the text of the groups shows. */
function hasOwnFindings({ sources }: Run, project: Project): boolean {
  for (const name of [...project.fileNames, ...referencedFilesOf(project)]) sources.get(name);
  return sources
    .all()
    .some(
      ({ lowering }) =>
        lowering.diagnostics.length > 0 || needTypes(lowering.groups.map(({ group }) => group)),
    );
}

/** Opens the program again if it has a file with groups that the compilation has not read. */
function open(run: Run, project: Project): Opened {
  const { sources } = run;
  const programs = (run.programs ??= new Programs(run.installation));
  while (!opened.has(project)) {
    const texts = sources.all().map((file) => [file.fileName, wireTextOf(file)] as const);
    const snapshot = programs.open(project as unknown as ProgramInputs, texts);
    const { program } = snapshot.project;
    const fileNames = program.getSourceFileNames();
    for (const name of fileNames) sources.get(name);
    if (sources.all().length > texts.length) continue;

    const checks = nativeChecks({
      sync: programs.sync,
      ast: programs.ast,
      ...snapshot,
      fileNames,
      lowered: sources.get,
      textOf: (name) => sources.get(name)?.lowering.code ?? sources.textOf(name),
    });
    const referenced = new Set(referencedFilesOf(project));
    const ownFiles = fileNames.filter(
      (name) => !referenced.has(name) && (isLowerable(name) || /\.[cm]?jsx?$/.test(name)),
    );
    opened.set(project, { program, checks, ownFiles, ahead: new Map() });
  }
  return opened.get(project)!;
}

/** tsc checks no types while a file doesn't parse or an option is wrong, and then neither does this. */
function stoppedEarly(program: Opened["program"], reported: Reported[]): boolean {
  if (reported.length === 0) return false;
  const syntactic = new Set(program.getSyntacticDiagnostics().map((each) => keyOf(fromWire(each))));
  // This program has no config file, so it places the errors in options differently.
  const aboutOptions = new Set(program.getProgramDiagnostics().map(({ code }) => code));
  return reported.some((each) => syntactic.has(keyOf(each)) || aboutOptions.has(each.code));
}
