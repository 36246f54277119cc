import { dirname, isAbsolute, relative, resolve } from "node:path";
import type ts from "typescript";
import type { DeclarationRequest, DeclarationResult, DeclarationSession } from "../backend";
import type { LocatedDiagnostic } from "../shared/diagnostic";
import type { Program } from "./compiler";
import type { Environment } from "./environment";
import { toNeutral } from "./program-view";
import { type Builder, createBuilder } from "./builders";

/** A builder keeps what is unchanged from being checked or emitted again, so the outputs are kept here. */
export class ClassicDeclarations implements DeclarationSession {
  private sourceFiles = new Map<string, ts.SourceFile>();
  private readonly outputs = new Map<string, DeclarationResult["outputs"][number]>();
  private builder?: Builder;
  private lastOptions?: string;
  private lastRoot?: string;

  constructor(
    private readonly environment: Environment,
    private readonly request: DeclarationRequest,
  ) {}

  emit(): Promise<DeclarationResult> {
    return new Promise((done) => done(this.emitNow()));
  }

  close(): void {
    this.builder = undefined;
    this.sourceFiles.clear();
    this.outputs.clear();
  }

  private emitNow(): DeclarationResult {
    const { ts } = this.environment;
    const diagnostics: ts.Diagnostic[] = [];
    const report = (diagnostic: ts.Diagnostic) => void diagnostics.push(diagnostic);
    const config = this.readConfig(report);
    const configFiles = [
      this.request.tsconfig,
      ...((config?.options.configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? []),
    ];
    if (!config)
      return { ...this.describe(diagnostics), emitSkipped: true, outputs: [], sourceFiles: [], configFiles };

    const builder = this.nextBuilder(config, report);
    const program = builder.getProgram();
    let emitted: ts.EmitResult | undefined;
    const emit = () => (emitted = builder.emit(undefined, this.keepOutput));
    ts.emitFilesAndReportErrorsAndGetExitStatus({ ...builder, emit }, report, () => {});

    // A file whose declarations are in error is not written, so what is kept of it is stale.
    const failed = new Set(emitted?.diagnostics.map(({ file }) => file && resolve(file.fileName)));
    const isStopped = !!config.options.noEmitOnError && failed.size > 0;
    const sourceFiles = program
      .getSourceFiles()
      .filter((file) => !program.isSourceFileDefaultLibrary(file))
      .map(({ fileName }) => resolve(fileName));
    const present = new Set(sourceFiles);
    const outputs = [...this.outputs.values()].filter(
      ({ source }) => !isStopped && present.has(source) && !failed.has(source),
    );
    const emitSkipped = failed.size > 0 || (!!emitted?.emitSkipped && diagnostics.length > 0);
    return { ...this.describe(diagnostics), emitSkipped, outputs, sourceFiles, configFiles };
  }

  private readonly keepOutput: ts.WriteFileCallback = (path, text, byteOrderMark, _onError, sources) => {
    // Build info, which `composite` insists on, has no source.
    if (!sources?.[0]) return;
    this.outputs.set(path, {
      path: resolve(path),
      text: byteOrderMark ? `\uFEFF${text}` : text,
      source: resolve(sources[0].fileName),
    });
  };

  private readConfig(report: ts.DiagnosticReporter): ts.ParsedCommandLine | undefined {
    const { ts, system } = this.environment;
    const { tsconfig, rootDir } = this.request;
    const outDir = this.request.outDir && ts.normalizePath(this.request.outDir);
    const forced = {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      listFiles: false,
      explainFiles: false,
      traceResolution: false,
      ...(outDir && { outDir, declarationDir: outDir }),
      ...(rootDir && { rootDir: ts.normalizePath(rootDir) }),
    };
    const host = { ...system, onUnRecoverableConfigFileDiagnostic: report };
    const config = ts.getParsedCommandLineOfConfigFile(ts.normalizePath(tsconfig), forced, host);
    // The default `exclude` knows only the config's own folders, so an earlier run's output would be an input.
    if (config && outDir && !holds(outDir, dirname(tsconfig))) {
      config.fileNames = config.fileNames.filter(
        (name) => !(holds(outDir, name) && /\.d\.[cm]?ts$/.test(name)),
      );
    }
    return config;
  }

  /** Parsed files are reused, but imports are resolved anew: any file may have come or gone. */
  private nextBuilder(config: ts.ParsedCommandLine, warn: ts.DiagnosticReporter): Builder {
    const { ts } = this.environment;
    const { options, fileNames: rootNames, projectReferences } = config;
    if (this.lastOptions !== (this.lastOptions = JSON.stringify(options))) this.close();
    const host = this.createHost(options);
    const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
    const program = ts.createProgram({
      rootNames,
      options,
      projectReferences,
      host,
      configFileParsingDiagnostics,
    });
    // Without `rootDir`, a new file can move every output.
    if (this.lastRoot !== (this.lastRoot = (program as Program).getCommonSourceDirectory())) {
      this.builder = undefined;
      this.outputs.clear();
    }
    return (this.builder = createBuilder(this.environment, program, host, this.builder, warn));
  }

  private createHost(options: ts.CompilerOptions): ts.CompilerHost {
    const { ts, system } = this.environment;
    const host = ts.createIncrementalCompilerHost(options, system);
    const parse = host.getSourceFile.bind(host);
    const previous = this.sourceFiles;
    this.sourceFiles = new Map();
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.getSourceFile = (fileName, how, ...rest) => {
      const old = previous.get(fileName);
      const format = typeof how === "object" ? how.impliedNodeFormat : undefined;
      const isCurrent = old && old.impliedNodeFormat === format && old.text === system.readFile(fileName);
      const file = isCurrent ? old : parse(fileName, how, ...rest);
      if (file) this.sourceFiles.set(fileName, file);
      return file;
    };
    return host;
  }

  private describe(unsorted: ts.Diagnostic[]): Pick<DeclarationResult, "diagnostics" | "format"> {
    const { ts, system } = this.environment;
    const diagnostics = ts.sortAndDeduplicateDiagnostics(unsorted);
    const locate = (diagnostic: ts.Diagnostic): LocatedDiagnostic => {
      const { place, code, severity, message } = toNeutral(ts, diagnostic);
      const at = place && ts.getLineAndCharacterOfPosition(diagnostic.file!, place.start);
      const located = at && {
        ...place,
        fileName: resolve(place.fileName),
        line: at.line + 1,
        column: at.character + 1,
      };
      return { place: located, code, severity, message, related: diagnostic.relatedInformation?.map(locate) };
    };
    const format = (pretty: boolean) => {
      let text = "";
      const report = ts.createDiagnosticReporter({ ...system, write: (part) => (text += part) }, pretty);
      diagnostics.forEach((diagnostic) => report(diagnostic));
      return text;
    };
    return { diagnostics: diagnostics.map(locate), format };
  }
}

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(/[\\/]/)[0] !== ".." && !isAbsolute(way);
}
