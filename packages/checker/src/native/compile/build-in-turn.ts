/**
 * `tsc -b`, one project at a time. The orchestrator prints nothing, so a dry run of plain tsc says whether each
 * project is up to date, and why.
 */
import { utimesSync } from "node:fs";
import { fromWire, isError, type Reported } from "../diagnostics";
import { configFileOf, shown } from "../paths";
import { askPlainTsc, flags } from "../plain-tsc";
import { isIncremental, isSolution, type Project } from "../projects";
import { ExitStatus } from "../protocol";
import { foreignWriterOf, needsCheck, readBuildInfo } from "./build-info";
import { outputPathsOf, statOf } from "./outputs";
import { compileAndReport, type Job } from "./single";
import { aggregate } from "./statistics";

const FILE_NOT_FOUND = 6053;

interface Plan {
  action: "build" | "touch" | "nothing";
  reason?: string;
}

export async function buildInTurn(job: Job, projects: Project[]): Promise<number> {
  const { command, reporter } = job;
  const { verbose, dry, force, stopBuildOnErrors } = command.build!;
  const say = (message?: string) => verbose && message && reporter.buildStatus(message);
  say(`Projects in this build: ${projects.map((project) => `\r\n    * ${nameOf(project)}`).join("")}`);

  const startedAt = performance.now();
  const failures = new Map<Project, "has errors" | "was not built">();
  const statistics: string[] = [];
  let touched = 0;
  let status: number = ExitStatus.success;
  let statuses: string[] | undefined;

  for (const project of projects) {
    const name = nameOf(project);
    const blocker = stopBuildOnErrors && project.upstream.find((each) => failures.has(each));
    if (blocker && !isSolution(project)) {
      const reference = project.projectReferences!.find(
        ({ path }) => configFileOf(path) === blocker.configPath,
      );
      const because = `because its dependency '${shown(reference!.path)}' ${failures.get(blocker)}`;
      say(`Project '${name}' can't be built ${because}`);
      say(`Skipping build of project '${name}' ${because}`);
      failures.set(project, "was not built");
      continue;
    }

    const { action, reason } = planFor(job, project, (statuses ??= dryRun(job)));
    say(reason);
    if (action === "nothing" || dry) {
      if (dry && !isSolution(project) && !project.isMissing)
        reporter.buildStatus(dryMessage(project, action));
      const diagnostics = configErrorsOf(project);
      reporter.diagnostics(diagnostics);
      if (diagnostics.length > 0) status = Math.max(status, ExitStatus.outputsSkipped);
      if (project.isMissing) failures.set(project, "has errors");
      continue;
    }

    // Either changes what the projects downstream need.
    statuses = undefined;
    if (action === "touch") {
      say(`Updating output timestamps of project '${name}'...`);
      const now = new Date();
      for (const path of datedOutputsOf(project)) if (statOf(path)) utimesSync(path, now, now);
      touched++;
      continue;
    }

    say(`Building project '${name}'...`);
    const compiled = await compileAndReport(job, project, { force, listsOutputs: verbose });
    const failed = compiled.diagnostics.some(isError);
    const changedNothing = compiled.held.size === 0 && reason?.includes("needs to report errors");
    if (!(failed && project.options.noEmitOnError) && !changedNothing) {
      const leftSome = datedOutputsOf(project).some((path) => !compiled.held.has(path));
      if (leftSome) say(`Updating unchanged output timestamps of project '${name}'...`);
    }
    if (failed) failures.set(project, "has errors");
    statistics.push(compiled.statistics);
    status = Math.max(status, compiled.status);
  }

  reporter.summary();
  if (command.options.diagnostics || command.options.extendedDiagnostics) {
    const seconds = (performance.now() - startedAt) / 1000;
    reporter.text(aggregate(statistics, { projects: projects.length, touched, seconds }));
  }
  return status;
}

const nameOf = ({ configPath }: Project) => shown(configPath!);

/** The messages of `tsc -b --dry --verbose`, without their times. `--noCheck` makes it overlook the stamp. */
function dryRun({ run, command }: Job): string[] {
  const { output } = askPlainTsc(run.installation, [
    ...command.args,
    ...flags({ dry: true, verbose: true, noCheck: true, watch: false, pretty: false, quiet: false }),
    ...["--locale", "en"],
  ]);
  return [...output.matchAll(/^\d\d:\d\d:\d\d [AP]M - (.*)/gm)].map(([, message]) => message!);
}

function planFor({ run, command }: Job, project: Project, statuses: string[]): Plan {
  const start = `Project '${nameOf(project)}' `;
  const reason = statuses.find((message) => message.startsWith(start));
  if (isSolution(project) || project.isMissing) return { action: "nothing", reason };

  const info =
    command.build!.force || reason?.includes("generated with version") ? undefined : readBuildInfo(project);
  const writer = info && foreignWriterOf(run, project, info);
  if (writer) return { action: "build", reason: `${start}is out of date because ${writer} wrote its output` };
  if (info && !project.options.noCheck && needsCheck(info)) {
    const file = `buildinfo file '${shown(project.buildInfoPath!)}'`;
    return {
      action: "build",
      reason: `${start}is out of date because ${file} indicates that program needs to report errors.`,
    };
  }
  if (!statuses.includes(dryMessage(project, "build"))) {
    const changed = project.fileNames.find((path) => run.observer?.changed.has(path));
    if (changed)
      return { action: "build", reason: `${start}is out of date because '${shown(changed)}' changed` };
  }
  // A wording that this doesn't know costs a needless build, and never skips one.
  const action = (["touch", "nothing"] as const).find((each) => statuses.includes(dryMessage(project, each)));
  return { action: action ?? "build", reason };
}

function dryMessage({ configPath }: Project, action: Plan["action"]): string {
  if (action === "nothing") return `Project '${configPath}' is up to date`;
  const work = action === "build" ? "build" : "update timestamps for output of";
  return `A non-dry build would ${work} project '${configPath}'`;
}

function configErrorsOf({ isMissing, configPath, errors }: Project): Reported[] {
  if (!isMissing) return errors.map(fromWire);
  return [{ code: FILE_NOT_FOUND, severity: "error", message: `File '${configPath}' not found.` }];
}

/** The outputs whose times say that the project is up to date. */
function datedOutputsOf(project: Project): string[] {
  const outputs = isIncremental(project)
    ? []
    : project.fileNames.flatMap((path) => outputPathsOf(project, path));
  return [...outputs, project.buildInfoPath!];
}
