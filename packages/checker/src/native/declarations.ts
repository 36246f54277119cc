/** The emit behind `type-overloads dts` on TypeScript 7. */
import { dirname } from "node:path";
import { UserError } from "@type-overloads/files";
import type { DeclarationRequest, DeclarationResult, DeclarationSession } from "../backend";
import type { LocatedDiagnostic } from "../shared/diagnostic";
import { restoreEmitted } from "../shared/emitted-maps";
import type { Installation } from "../shared/installation";
import { Lowerings } from "../shared/lowerings";
import { outputsOf } from "./compile/outputs";
import { compileHolding, type Memory } from "./compile/project";
import { framer, isError, type Reported } from "./diagnostics";
import { executableOf } from "./executable";
import { absolute, isDeclarationFile, isInside } from "./paths";
import { formatPlain, formatPretty } from "./print/format";
import { loadProjects } from "./projects";
import { ExitStatus, type Options } from "./protocol";
import { Run } from "./run";
import { Refusal, USE_DISK } from "./server";

/** No process lives between two emits, so an idle session keeps nothing running. */
export function openDeclarations(
  installation: Installation,
  request: DeclarationRequest,
): DeclarationSession {
  const lowerings = new Lowerings();
  const memory: Memory = {};
  /** The compiler emits only what changed since the build info in `memory`. These are the rest. */
  const emitted = new Map<string, string>();

  return {
    async emit() {
      const run = new Run(installation, lowerings);
      try {
        return await emit(run, request, memory, emitted);
      } finally {
        run.close();
      }
    },
    close() {},
  };
}

async function emit(
  run: Run,
  request: DeclarationRequest,
  memory: Memory,
  emitted: Map<string, string>,
): Promise<DeclarationResult> {
  const tsconfig = absolute(request.tsconfig);
  const outDir = request.outDir && absolute(request.outDir);
  const overrides: Options = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  if (outDir) Object.assign(overrides, { outDir, declarationDir: outDir });
  if (request.rootDir) overrides.rootDir = absolute(request.rootDir);

  const configFiles = new Set<string>();
  const readFile = (path: string) => {
    if (!path.endsWith("/package.json")) configFiles.add(path);
    return USE_DISK;
  };
  await run.server({ readFile }).request("parseConfigFile", { file: tsconfig }).catch(unlessRefused);
  run.projects = (await loadProjects(run.server(), [tsconfig], overrides)).projects;
  const project = run.projects.at(-1)!;
  if (project.isMissing) throw new UserError(`Cannot read ${request.tsconfig}.`);

  // The config doesn't exclude this folder, so it may take an earlier run's output for input.
  const isOldOutput = (path: string) =>
    !!outDir && !isInside(outDir, tsconfig) && isInside(outDir, path) && isDeclarationFile(path);
  const fileNames = project.fileNames.some(isOldOutput)
    ? (project.fileNames = project.fileNames.filter((path) => !isOldOutput(path)))
    : undefined;
  const { diagnostics, held, filesRead, status } = await compileHolding(run, project, { memory, fileNames });

  const libraries = absolute(dirname(executableOf(run.installation)));
  const notSources = new Set([...configFiles, ...run.projects.map(({ configPath }) => configPath)]);
  const sourceFiles = [...filesRead]
    .filter((path) => !isInside(libraries, path) && !notSources.has(path) && !path.endsWith("/package.json"))
    .sort();

  const failed = diagnostics.some(isError);
  const emitSkipped = failed && (status === ExitStatus.outputsSkipped || !!project.options.noEmitOnError);
  const withErrors = new Set(emitSkipped ? diagnostics.map(({ place }) => place?.fileName) : []);
  for (const [path, text] of held) emitted.set(path, text);
  const outputs = (emitSkipped && project.options.noEmitOnError ? [] : sourceFiles).flatMap((source) => {
    const { declaration, declarationMap } = outputsOf(project, source);
    const file = run.sources.get(source);
    return [declarationMap, declaration].flatMap((path) => {
      // What is remembered of a file that now can't be emitted is stale.
      const text = path && (withErrors.has(source) ? held : emitted).get(path);
      if (path === undefined || text === undefined) return [];
      return { path, text: restoreEmitted(path, text, file ? [file] : []), source };
    });
  });
  // Files with errors may not have been emitted, so the next run can't build on this one.
  if (emitSkipped) delete memory.buildInfo;

  const frameOf = framer(run.sources);
  const locate = (diagnostic: Reported): LocatedDiagnostic => {
    const { place, code, severity, message, related } = diagnostic;
    const start = frameOf(diagnostic)?.start;
    const located = place && start && { ...place, line: start.line + 1, column: start.character + 1 };
    return { place: located, code, severity, message, related: related?.map(locate) };
  };
  return {
    diagnostics: diagnostics.map(locate),
    format: (pretty) =>
      diagnostics.map((each) => (pretty ? formatPretty : formatPlain)(each, frameOf)).join(""),
    emitSkipped,
    outputs,
    sourceFiles,
    configFiles: [...configFiles],
  };
}

/** `loadProjects` reports a config that can't be read. */
function unlessRefused(error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
}
