/** tsc on one project, or on files: once, incrementally, or watching. */
import type ts from "typescript";
import type { Environment } from "./environment";
import { type Builder, builderFactory } from "./builders";
import { createProgram } from "./programs";
import { createReporters } from "./reporters";
import { Statistics } from "./statistics";

/** Gives the exit status, or undefined while it watches. */
export function compile(
  environment: Environment,
  commandLine: ts.ParsedCommandLine,
  configFileName: string | undefined,
): number | undefined {
  const { ts, system } = environment;
  const overrides = ts.convertToOptionsWithAbsolutePaths(commandLine.options, (path) =>
    ts.getNormalizedAbsolutePath(path, system.getCurrentDirectory()),
  );
  const extendedConfigCache = new Map<string, ts.ExtendedConfigCacheEntry>();
  const config = configFileName
    ? ts.parseConfigFileWithSystem(
        configFileName,
        overrides,
        extendedConfigCache,
        commandLine.watchOptions,
        system,
        ts.createDiagnosticReporter(system),
      )
    : { ...commandLine, options: overrides };
  if (!config) return ts.ExitStatus.DiagnosticsPresent_OutputsSkipped;
  if (!config.options.watch) return compileOnce(environment, config);

  const reporters = createReporters(environment, config.options);
  const statistics = new Statistics(environment);
  const common = [
    system,
    measuredFactory(environment, reporters.diagnostic, statistics),
    reporters.diagnostic,
    reporters.watchStatus,
  ] as const;
  const host = configFileName
    ? Object.assign(
        ts.createWatchCompilerHost(
          config.options.configFilePath as string,
          overrides,
          ...common,
          commandLine.watchOptions,
        ),
        { configFileParsingResult: config, extendedConfigCache },
      )
    : ts.createWatchCompilerHost(config.fileNames, overrides, ...common, undefined, commandLine.watchOptions);
  const emitAndReport = host.afterProgramCreate!.bind(host);
  host.afterProgramCreate = (builder) => {
    emitAndReport(builder);
    statistics.report(builder.getProgram());
  };
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  ts.createWatchProgram(host as ts.WatchCompilerHostOfConfigFile<Builder>);
  return undefined;
}

export function measuredFactory(
  environment: Environment,
  warn: ts.DiagnosticReporter,
  statistics: Statistics,
): ts.CreateProgram<Builder> {
  const create = builderFactory(environment, warn);
  return (rootNames, options, ...rest) => {
    if (options) statistics.start(options);
    return create(rootNames, options, ...rest);
  };
}

function compileOnce(environment: Environment, config: ts.ParsedCommandLine): number {
  const { ts, system } = environment;
  const { options, fileNames: rootNames, projectReferences } = config;
  const reporters = createReporters(environment, options);
  const statistics = new Statistics(environment);
  const isIncremental = options.incremental || options.composite;
  const host = isIncremental
    ? ts.createIncrementalCompilerHost(options, system)
    : createCachingHost(environment, options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const input = {
    rootNames,
    options,
    projectReferences,
    host,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
  };

  statistics.start(options);
  const program = isIncremental
    ? ts.createIncrementalProgram({
        ...input,
        createProgram: builderFactory(environment, reporters.diagnostic),
      })
    : createProgram(environment, input, reporters.diagnostic);
  const writeLine = (line: string) => system.write(line + system.newLine);
  const status = ts.emitFilesAndReportErrorsAndGetExitStatus(
    program,
    reporters.diagnostic,
    writeLine,
    reporters.summary,
  );
  statistics.report("getProgram" in program ? program.getProgram() : program);
  return status;
}

function createCachingHost({ ts, system }: Environment, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHostWorker(options, undefined, system);
  ts.changeCompilerHostLikeToUseCache(host, (fileName) =>
    host.getCanonicalFileName(ts.getNormalizedAbsolutePath(fileName, host.getCurrentDirectory())),
  );
  return host;
}
