/**
 * Compiles through the build orchestrator, the engine behind `tsc -b`. It is an internal API, but a program from the
 * public one checks on a single thread, checks again in order to emit, and keeps no build info.
 */
import { fromWire, type Reported } from "../diagnostics";
import type { Project } from "../projects";
import type { BuildFlags, BuildResponse, Options } from "../protocol";
import type { Run } from "../run";
import { USE_DISK, type Callbacks } from "../server";
import { wireTextOf } from "../sources";
import { admitBuildInfo } from "./build-info";
import { HeadStart } from "./head-start";

/** Later than any real file. */
export const FUTURE = Date.UTC(2200, 0);

export interface BuildRequest {
  configPaths: string[];
  /** The projects that will be reviewed if they are compiled. */
  projects: Project[];
  options: Options;
  flags?: BuildFlags;
  /** Texts and times that stand in for those on disk. An undefined text is a missing file. */
  texts?: Map<string, string | undefined>;
  times?: Map<string, number>;
  /** The project is compiled through a config that extends its own. */
  throughStandIn?: boolean;
  /** Keeps the outputs off the disk. */
  holdsOutputs?: boolean;
  notesLinks?: boolean;
  /** The request assumed that there are no groups, so it is given up, before any emit, if one turns up. */
  assumesNoGroups?: boolean;
}

export interface BuildOutcome {
  status: number;
  /** In the lowered text, project after project. */
  diagnostics: Reported[];
  held: Map<string, string>;
  filesRead: Set<string>;
  /** The paths whose symlinks the compiler followed. Filled only with `notesLinks`. */
  followed: Set<string>;
}

class GroupFound extends Error {}

/** Undefined if `assumesNoGroups` proved wrong. */
export async function orchestrate(run: Run, request: BuildRequest): Promise<BuildOutcome | undefined> {
  const { configPaths, options, flags = {}, texts, times } = request;
  const byBuildInfo = new Map(run.projects.map((project) => [project.buildInfoPath, project]));
  const held = new Map<string, string>();
  const filesRead = new Set<string>();
  const followed = new Set<string>();
  const headStart = new HeadStart(run, request.projects, filesRead);

  function readSource(path: string) {
    const file = run.sources.get(path);
    if (file && request.assumesNoGroups) throw new GroupFound();
    filesRead.add(path);
    headStart.noteRead();
    return file ? found(wireTextOf(file)) : USE_DISK;
  }

  const callbacks: Callbacks = {
    readFile(path) {
      if (texts?.has(path)) return found(texts.get(path));
      const project = byBuildInfo.get(path);
      if (project) return found(admitBuildInfo(run, project, !!request.throughStandIn));
      return run.sources.awaitsLowering(path) ? () => readSource(path) : readSource(path);
    },
    stat(path) {
      // A file that was saved during the last build is older than that build's outputs.
      const time = times?.get(path) ?? (run.observer?.changed.has(path) ? FUTURE : undefined);
      return time ? found({ mode: 0o100644, size: 0, mtime: new Date(time) }) : USE_DISK;
    },
  };
  if (request.holdsOutputs) {
    callbacks.writeFile = ({ path, data }) => {
      held.set(path, data);
      return { kind: "value" };
    };
  }
  if (request.notesLinks) {
    callbacks.realpath = (path) => {
      followed.add(path);
      return USE_DISK;
    };
  }

  const server = run.server(callbacks);
  try {
    // 7.1 reads the nested options. Its client sends the flat ones, so a later release may read those.
    const orchestrator = await server.request<object>("createBuildOrchestrator", {
      ...options,
      ...flags,
      compilerOptions: options,
      buildOptions: flags,
      rootNames: configPaths,
    });
    const { status, diagnostics = [] } = await server.request<BuildResponse>("build", orchestrator);
    await server.request("disposeBuildOrchestrator", orchestrator);
    return { status, diagnostics: diagnostics.map(fromWire), held, filesRead, followed };
  } catch (error) {
    if (!(error instanceof GroupFound)) throw error;
    run.stopServer();
    return undefined;
  } finally {
    headStart.stop();
  }
}

const found = (value: unknown) =>
  value === undefined ? ({ kind: "missing" } as const) : ({ kind: "value", value } as const);

/** The orchestrator would act on these itself, and print to nowhere. */
export const withoutReporting = (options: Options): Options => ({
  ...options,
  watch: undefined,
  diagnostics: undefined,
  extendedDiagnostics: undefined,
  traceResolution: undefined,
  explainFiles: undefined,
});
