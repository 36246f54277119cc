import type { Command } from "../command-line";
import type { Reporter } from "../print/reporter";
import type { Project } from "../projects";
import type { Run } from "../run";
import { fileListings, resolutionTrace } from "./listings";
import { compileProject, type Compiled, type CompileRequest } from "./project";
import { measure, wantsMeasuring } from "./statistics";

/** One command line's work. */
export interface Job {
  run: Run;
  command: Command;
  reporter: Reporter;
}

/** Compiles one project and prints all that tsc prints for it. */
export async function compileAndReport(
  { run, command, reporter }: Job,
  project: Project,
  request: CompileRequest = {},
): Promise<Compiled & { statistics: string }> {
  reporter.text(resolutionTrace(run, command, project));
  const listsOutputs = request.listsOutputs || project.options.listEmittedFiles;
  const isMeasured = wantsMeasuring(project.options);
  const compiled = await compileProject(run, project, { ...request, listsOutputs, notesLinks: isMeasured });
  reporter.diagnostics(compiled.diagnostics);
  reporter.text(fileListings(run, command, project, compiled.held.keys()));
  if (!command.build) reporter.summary();
  const statistics = isMeasured ? await measure(run, command, project, compiled) : "";
  reporter.text(statistics);
  return { ...compiled, statistics };
}
