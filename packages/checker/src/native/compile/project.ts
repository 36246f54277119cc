/** Compiles one project, as `tsc -p` does. */
import { dirname } from "node:path";
import { isError, isOwnError, type Reported } from "../diagnostics";
import { absolute } from "../paths";
import type { Project } from "../projects";
import { ExitStatus, type Options } from "../protocol";
import type { Run } from "../run";
import { buildInfoTimeOf, forgetStandIn, settleBuildInfo } from "./build-info";
import { isolate } from "./isolate";
import { orchestrate, type BuildOutcome } from "./orchestrator";
import { restoreMaps, writeOutputs } from "./outputs";

/** Build info that is kept between compilations, and never on disk. */
export interface Memory {
  buildInfo?: string;
}

export interface CompileRequest {
  /** Ignores the build info. */
  force?: boolean;
  /** Stands in for the project's build info. */
  memory?: Memory;
  /** Fills `Compiled.held`, at some cost in speed. */
  listsOutputs?: boolean;
  /** Fills `Compiled.followed`. */
  notesLinks?: boolean;
  /** Replaces the config's root files. */
  fileNames?: string[];
}

/** The diagnostics are in the user's text. */
export type Compiled = BuildOutcome;

export async function compileProject(run: Run, project: Project, request: CompileRequest): Promise<Compiled> {
  const startedAt = Date.now();
  const timeBefore = buildInfoTimeOf(project);
  const compiled = await compileHolding(run, project, request);

  // The build info goes last: it says that the rest is there.
  const isBuildInfo = ([path]: [string, string]) => Number(path === project.buildInfoPath);
  const failures = writeOutputs([...compiled.held].sort((a, b) => isBuildInfo(a) - isBuildInfo(b)));
  const diagnostics = [...failures, ...compiled.diagnostics];
  const hasUnrecordedErrors = failures.length > 0 || diagnostics.some(isOwnError);
  if (Object.keys(project.overrides).length > 0) forgetStandIn(project);
  if (run.hasGroups(project)) {
    restoreMaps(project, run.sources, startedAt);
    settleBuildInfo(run, project, { isNew: buildInfoTimeOf(project) !== timeBefore, hasUnrecordedErrors });
  } else if (failures.length > 0) settleBuildInfo(run, project, { isNew: false, hasUnrecordedErrors });
  return { ...compiled, diagnostics, status: statusOf(diagnostics, compiled.status) };
}

/** Leaves to the caller the outputs that had to be held back: all of them with `listsOutputs` or `memory`. */
export async function compileHolding(run: Run, project: Project, request: CompileRequest): Promise<Compiled> {
  const { memory } = request;
  const memoryPath = absolute(dirname(project.configPath ?? "./"), "tsconfig.type-overloads.tsbuildinfo");
  const { noEmitOnError } = project.options;

  const attempt = async (more: Options): Promise<{ outcome: Compiled; compilerFailed: boolean }> => {
    const overrides = { ...project.overrides, ...more };
    if (memory) Object.assign(overrides, { incremental: true, tsBuildInfoFile: memoryPath });
    const buildInfoPath = memory ? memoryPath : project.buildInfoPath;
    const isolation = isolate(
      { ...project, overrides, buildInfoPath },
      run.installation.version,
      request.fileNames,
    );
    // The orchestrator's own `force` would build the referenced projects too.
    if (buildInfoPath && (memory || request.force))
      isolation.request.texts.set(buildInfoPath, memory?.buildInfo);

    // This tool's errors stop the emit too, and are known only afterwards.
    const awaitsVerdict = noEmitOnError && run.hasGroups(project);
    const holdsOutputs = awaitsVerdict || request.listsOutputs || memory !== undefined;
    const outcome = await orchestrate(run, {
      ...isolation.request,
      projects: [project],
      holdsOutputs,
      notesLinks: request.notesLinks,
      assumesNoGroups: noEmitOnError && !holdsOutputs,
    });
    if (!outcome) return attempt(more);
    const reported = isolation.restore(outcome.diagnostics);
    const diagnostics = await reviewed(run, project, reported);
    return { outcome: { ...outcome, diagnostics }, compilerFailed: reported.length > 0 };
  };

  let { outcome, compilerFailed } = await attempt({});
  if (noEmitOnError && compilerFailed && !outcome.diagnostics.some(isError)) {
    // Its errors were only `@ts-expect-error` comments, which no-match errors have used.
    ({ outcome } = await attempt({ noEmitOnError: false }));
    compilerFailed = false;
  }
  if (noEmitOnError && !compilerFailed && outcome.diagnostics.some(isError)) {
    outcome.held.clear();
    if (!project.options.noEmit) outcome.status = ExitStatus.outputsSkipped;
  }
  if (memory) memory.buildInfo = outcome.held.get(memoryPath) ?? memory.buildInfo;
  outcome.held.delete(memoryPath);
  return outcome;
}

/** A project without groups never loads the checks, or the API that they need. */
export async function reviewed(run: Run, project: Project, reported: Reported[]): Promise<Reported[]> {
  return run.hasGroups(project) ? (await import("./review")).review(run, project, reported) : reported;
}

/** The typed checks can add the first error, or take away the last. */
export function statusOf(diagnostics: Reported[], compilerStatus: number): number {
  return diagnostics.some(isError) ? compilerStatus || ExitStatus.outputsGenerated : ExitStatus.success;
}
