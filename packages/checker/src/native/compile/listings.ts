/** What `--listFiles` and its kin print. Lowering doesn't change a program's files, so plain tsc can say. */
import type { Command } from "../command-line";
import { askPlainTsc, flags } from "../plain-tsc";
import type { Project } from "../projects";
import type { Options } from "../protocol";
import type { Run } from "../run";
import { outputPathsOf } from "./outputs";

/** Arguments that make plain tsc load this one project of the command, and stay silent. */
export function argsFor({ args, build, options }: Command, project: Project): string[] {
  const silent = flags({
    quiet: true,
    pretty: false,
    watch: false,
    diagnostics: false,
    extendedDiagnostics: false,
    explainFiles: false,
    traceResolution: false,
    listFiles: false,
    listEmittedFiles: false,
  });
  if (!build) return [...args, ...silent];
  const given = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value ?? null)]);
  return ["-p", project.configPath!, ...given, ...silent];
}

function list(run: Run, command: Command, project: Project, more: Options = {}): string {
  const unprofiled = ["generateTrace", "generateCpuProfile", "pprofDir"].flatMap((name) => [
    `--${name}`,
    "null",
  ]);
  const wanted = flags({
    listFilesOnly: true,
    explainFiles: more.explainFiles,
    traceResolution: more.traceResolution,
  });
  return askPlainTsc(run.installation, [...argsFor(command, project), ...unprofiled, ...wanted]).output;
}

/** In the program's order. Empty if tsc refuses the command. */
export function programFilesOf(run: Run, command: Command, project: Project): string[] {
  return list(run, command, project).split("\n").slice(0, -1);
}

/** What comes before a project's diagnostics. */
export function resolutionTrace(run: Run, command: Command, project: Project): string {
  if (!project.options.traceResolution) return "";
  const traceAndFiles = list(run, command, project, { traceResolution: true });
  return traceAndFiles.slice(0, traceAndFiles.length - list(run, command, project).length);
}

/** What comes after them. */
export function fileListings(
  run: Run,
  command: Command,
  project: Project,
  written: Iterable<string>,
): string {
  const { listEmittedFiles, listFiles, explainFiles } = project.options;
  let text = "";
  if (listEmittedFiles) {
    const paths = new Set(written);
    const inOrder = programFilesOf(run, command, project).flatMap((source) => outputPathsOf(project, source));
    const listed = new Set([...inOrder.filter((path) => paths.has(path)), ...paths]);
    text += [...listed].map((path) => `TSFILE: ${path}\n`).join("");
  }
  return listFiles || explainFiles ? text + list(run, command, project, { explainFiles }) : text;
}
