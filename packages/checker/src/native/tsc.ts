/** `type-overloads tsc` on TypeScript 7. */
import { loadCachedCore } from "../shared/code-cache";
import type { Installation } from "../shared/installation";
import { Lowerings } from "../shared/lowerings";
import { readCommand, type Command } from "./command-line";
import { build } from "./compile/build";
import { pathsIn, readBuildInfo } from "./compile/build-info";
import { programFilesOf } from "./compile/listings";
import type { Memory } from "./compile/project";
import { compileAndReport, type Job } from "./compile/single";
import { wantsMeasuring } from "./compile/statistics";
import { handOver } from "./plain-tsc";
import { Reporter } from "./print/reporter";
import { isSolution, loadProjects, looseProject, type Project, type ProjectGraph } from "./projects";
import { ExitStatus } from "./protocol";
import { Run } from "./run";
import { Watcher } from "./watcher";

const CANNOT_READ_FILE = 5083;

export async function runTsc(installation: Installation, args: string[]): Promise<number> {
  const lowerings = new Lowerings(loadCachedCore);
  const run = new Run(installation, lowerings);
  try {
    const command = await readCommand(installation, run.server(), args);
    const graph = command && (await loadGraph(run, command));
    if (!command || !graph || isForPlainTsc(run, command, graph)) {
      run.close();
      return handOver(installation, args);
    }
    if (lacksBuildInfoPath(graph.projects.at(-1)!)) return handOver(installation, [...args, "--noEmit"]);
    if (!command.options.watch) return await compile(jobFor(run, command), graph);
    run.close();
    return await watch(installation, command, lowerings);
  } finally {
    run.close();
  }
}

/** Undefined if tsc refuses the files that the command line names. */
async function loadGraph(run: Run, command: Command): Promise<ProjectGraph | undefined> {
  const { configPaths, fileNames, options } = command;
  run.runsExternalCode = options.runExternalCode ?? false;
  let graph: ProjectGraph;
  if (configPaths.length > 0) {
    graph = await loadProjects(
      run.server(),
      configPaths,
      command.build ? { ...options, build: true } : options,
    );
  } else {
    const programFiles = programFilesOf(run, command, looseProject(fileNames, options, []));
    if (programFiles.length === 0) return undefined;
    graph = { projects: [looseProject(fileNames, options, programFiles)], hasCycle: false };
  }
  run.projects = graph.projects;
  return graph;
}

/**
 * Finding every file of a program costs a quarter of compiling it, while the API compiles nearly as fast as tsc. So
 * a project without groups is handed over only when it uses something that the API serves less well.
 */
function isForPlainTsc(run: Run, command: Command, { projects, hasCycle }: ProjectGraph): boolean {
  const main = projects.at(-1)!;
  if (command.options.watch) return false;
  if (command.build ? hasCycle : main.isMissing || isSolution(main)) return true;

  const compiled = command.build ? projects.filter((each) => !each.isMissing && !isSolution(each)) : [main];
  const prefersPlainTsc = ({ configPath, options, overrides, upstream }: Project) =>
    !configPath ||
    options.locale ||
    options.listFiles ||
    options.listEmittedFiles ||
    options.explainFiles ||
    options.traceResolution ||
    options.generateCpuProfile ||
    wantsMeasuring(options) ||
    (upstream.length > 0 && !overrides.build && hasCycle);
  return (
    compiled.some(prefersPlainTsc) &&
    !compiled.some((project) => run.hasGroups(project) || readBuildInfo(project)?.typeOverloads) &&
    !compiled.some((project) => programFilesOf(run, command, project).some(run.sources.get))
  );
}

/** tsc reports this and checks nothing, but would still emit the groups as they are. */
const lacksBuildInfoPath = ({ configPath, options }: Project) =>
  !configPath && options.incremental && !options.tsBuildInfoFile;

function jobFor(run: Run, command: Command): Job {
  const options = command.build ? command.options : (run.projects.at(-1)?.options ?? command.options);
  return { run, command, reporter: new Reporter(options, run.sources) };
}

async function compile(job: Job, graph: ProjectGraph, memory?: Memory): Promise<number> {
  if (job.command.build) return build(job, graph);
  const project = graph.projects.at(-1)!;
  if (project.isMissing) {
    const message = `Cannot read file '${project.configPath}'.`;
    job.reporter.diagnostics([{ code: CANNOT_READ_FILE, severity: "error", message }]);
    return ExitStatus.outputsSkipped;
  }
  return (await compileAndReport(job, project, { memory: project.buildInfoPath ? undefined : memory }))
    .status;
}

async function watch(installation: Installation, command: Command, lowerings: Lowerings): Promise<never> {
  const watcher = new Watcher();
  const memory: Memory = {};
  const rootsOf = ({ projects }: Run) => JSON.stringify(projects.map(({ fileNames }) => fileNames));
  const withGraph = async <T>(use: (run: Run, graph?: ProjectGraph) => T | Promise<T>) => {
    const run = new Run(installation, lowerings, watcher);
    try {
      return await use(run, await loadGraph(run, command));
    } finally {
      run.close();
    }
  };

  for (let isFirst = true; ; isFirst = false) {
    const { run, reporter } = await withGraph(async (run, graph) => {
      const job = jobFor(run, command);
      job.reporter.watchStarted(isFirst);
      for (const project of run.projects) for (const path of project.fileNames) watcher.dependsOn(path);
      if (graph) await compile(job, graph, memory);
      // A project that was up to date was not read, but its build info names its inputs.
      for (const project of command.build ? run.projects : []) {
        const { fileNames = [], packageJsons = [] } = readBuildInfo(project) ?? {};
        for (const path of pathsIn(project, [...fileNames, ...packageJsons])) watcher.dependsOn(path);
      }
      return job;
    });
    const roots = rootsOf(run);
    await watcher.nextChange(
      () => reporter.watchFinished(),
      async () => command.configPaths.length > 0 && (await withGraph(rootsOf)) !== roots,
    );
  }
}
