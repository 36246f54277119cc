/** The user's TypeScript 5 or 6, with the internal parts that `tsc` itself is made of. */
import type ts from "typescript";
import { type Installation, missingApi } from "../shared/installation";

export type Compiler = typeof ts & Internals;

export type ReportSummary = (errorCount: number, filesInError: unknown[]) => void;

interface Internals {
  changeCompilerHostLikeToUseCache(host: ts.CompilerHost, toPath: (fileName: string) => string): void;
  convertToOptionsWithAbsolutePaths(
    options: ts.CompilerOptions,
    absolute: (path: string) => string,
  ): ts.CompilerOptions;
  createCompilerHostWorker(
    options: ts.CompilerOptions,
    setParents: undefined,
    system: ts.System,
  ): ts.CompilerHost;
  createDiagnosticReporter(system: ts.System, pretty?: boolean): ts.DiagnosticReporter;
  createWatchStatusReporter(system: ts.System, pretty?: boolean): ts.WatchStatusReporter;
  dumpTracingLegend(): void;
  emitFilesAndReportErrorsAndGetExitStatus(
    program: ts.Program | ts.BuilderProgram,
    report: ts.DiagnosticReporter,
    writeLine: (line: string) => void,
    reportSummary?: ReportSummary,
  ): number;
  /** Not exported by 5.4. */
  executeCommandLine?(system: ts.System, afterCompile: () => void, args: string[]): void;
  getErrorSummaryText(
    errorCount: number,
    filesInError: unknown[],
    newLine: string,
    system: ts.System,
  ): string;
  getNormalizedAbsolutePath(path: string, currentDirectory: string): string;
  normalizePath(path: string): string;
  parseConfigFileWithSystem(
    configFileName: string,
    overrides: ts.CompilerOptions,
    extendedConfigCache: Map<string, ts.ExtendedConfigCacheEntry>,
    watchOverrides: ts.WatchOptions | undefined,
    system: ts.System,
    report: ts.DiagnosticReporter,
  ): ts.ParsedCommandLine | undefined;
  performance: {
    enable(system?: ts.System): void;
    disable(): void;
    getCount(mark: string): number;
    getDuration(measure: string): number;
    forEachMeasure(visit: (measure: string, duration: number) => void): void;
    clearMeasures(measure: string): void;
  };
  startTracing(mode: "build" | "project", directory: string, configFilePath?: string): void;
  tracing?: { stopTracing(): void };
}

/** The parts of a program that only TypeScript's builders call. */
export interface Program extends ts.Program {
  getBindAndCheckDiagnostics(file: ts.SourceFile, token?: ts.CancellationToken): readonly ts.Diagnostic[];
  getProgramDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[];
  getCommonSourceDirectory(): string;
  emitBuildInfo(writeFile?: ts.WriteFileCallback, token?: ts.CancellationToken): ts.EmitResult;
  writeFile: ts.WriteFileCallback;
}

export interface System extends ts.System {
  getEnvironmentVariable(name: string): string;
  setBlocking?(): void;
  enableCPUProfiler?(path: string, run: () => void): void;
  disableCPUProfiler?(done: () => void): void;
}

const REQUIRED = [
  "changeCompilerHostLikeToUseCache",
  "convertToOptionsWithAbsolutePaths",
  "createCompilerHostWorker",
  "createDiagnosticReporter",
  "createWatchStatusReporter",
  "dumpTracingLegend",
  "emitFilesAndReportErrorsAndGetExitStatus",
  "getErrorSummaryText",
  "getNormalizedAbsolutePath",
  "normalizePath",
  "parseBuildCommand",
  "parseConfigFileWithSystem",
  "performance",
  "startTracing",
] satisfies (keyof Compiler)[];

export function asCompiler(exports: unknown, installation: Installation): Compiler {
  const compiler = exports as Compiler;
  const missing = REQUIRED.find((name) => !compiler[name]);
  if (missing) throw missingApi(installation, `ts.${missing}`);
  return compiler;
}

/** Without these, a builder would go round the checks that this package adds, and errors would be lost. */
export function withInternals(program: ts.Program, installation: Installation): Program {
  const missing = ["getBindAndCheckDiagnostics", "getProgramDiagnostics", "emitBuildInfo", "writeFile"].find(
    (name) => !(name in program),
  );
  if (missing) throw missingApi(installation, `Program.${missing}`);
  return program as Program;
}
