/** `tsc -b`. */
import { byPlace, isOwnError, type Reported } from "../diagnostics";
import { isSolution, type Project, type ProjectGraph } from "../projects";
import { buildInfoTimeOf, readBuildInfo, recordsErrors, settleBuildInfo } from "./build-info";
import { buildInTurn } from "./build-in-turn";
import { orchestrate, withoutReporting } from "./orchestrator";
import { restoreMaps } from "./outputs";
import { reviewed, statusOf } from "./project";
import type { Job } from "./single";
import { wantsMeasuring } from "./statistics";

/** Gives the exit status. */
export async function build(job: Job, { projects, hasCycle }: ProjectGraph): Promise<number> {
  const { run, command } = job;
  const { verbose, dry, stopBuildOnErrors } = command.build!;
  const printsByProject = ({ options }: Project) =>
    options.listFiles ||
    options.listEmittedFiles ||
    options.explainFiles ||
    options.traceResolution ||
    wantsMeasuring(options);
  // Where errors stop an emit or a build, this tool's must be known before the compiler goes on.
  const gated = projects.filter(({ options }) => stopBuildOnErrors || options.noEmitOnError);
  const needsTurns =
    verbose || dry || projects.some(printsByProject) || gated.some((project) => run.hasGroups(project));

  const status = needsTurns && !hasCycle ? undefined : await buildAtOnce(job, projects, gated.length > 0);
  return status ?? buildInTurn(job, projects);
}

/** Lets the compiler build independent projects side by side, and parse shared declarations once. */
async function buildAtOnce(
  { run, command, reporter }: Job,
  projects: Project[],
  assumesNoGroups: boolean,
): Promise<number | undefined> {
  const startedAt = Date.now();
  const timesBefore = projects.map(buildInfoTimeOf);
  const outcome = await orchestrate(run, {
    configPaths: command.configPaths,
    projects,
    options: withoutReporting({ ...command.options, build: true }),
    flags: command.build,
    assumesNoGroups,
  });
  if (!outcome) return undefined;

  const reportedBy = attribute(outcome.diagnostics, projects);
  const all: Reported[][] = [];
  for (const [index, project] of projects.entries()) {
    let diagnostics = reportedBy.get(project) ?? [];
    const isNew = buildInfoTimeOf(project) !== timesBefore[index];
    // A stamp that is still there means that the compiler only touched the file.
    const wasCompiled = diagnostics.length > 0 || (isNew && !readBuildInfo(project)?.typeOverloads);
    if (wasCompiled && !isSolution(project) && !project.isMissing && run.hasGroups(project)) {
      diagnostics = await reviewed(run, project, diagnostics);
      restoreMaps(project, run.sources, startedAt);
      settleBuildInfo(run, project, { isNew, hasUnrecordedErrors: diagnostics.some(isOwnError) });
    }
    reporter.diagnostics(diagnostics);
    all.push(diagnostics);
  }
  reporter.summary();
  return statusOf(all.flat(), outcome.status);
}

/** The orchestrator gives one list: each failed project's diagnostics, sorted, in build order. */
function attribute(diagnostics: Reported[], projects: Project[]): Map<Project, Reported[]> {
  const reportedBy = new Map<Project, Reported[]>();
  if (diagnostics.length === 0) return reportedBy;
  const failed = projects.filter((project) => {
    const info = readBuildInfo(project);
    return project.errors.length > 0 || (info ? recordsErrors(info) : !isSolution(project));
  });
  const owned = failed.map(({ fileNames, configPath }) => new Set([...fileNames, configPath]));

  let at = 0;
  for (const [index, diagnostic] of diagnostics.entries()) {
    const previous = diagnostics[index - 1];
    const isRepeat =
      previous && byPlace(previous, diagnostic) === 0 && previous.message === diagnostic.message;
    if (previous && (isRepeat || byPlace(previous, diagnostic) > 0) && at < failed.length - 1) at++;
    const { place } = diagnostic;
    at = Math.max(at, place ? owned.findIndex((files, each) => each >= at && files.has(place.fileName)) : 0);

    const project = failed[at] ?? projects.at(-1)!;
    if (!reportedBy.has(project)) reportedBy.set(project, []);
    reportedBy.get(project)!.push(diagnostic);
  }
  return reportedBy;
}
