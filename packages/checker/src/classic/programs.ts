/**
 * Programs over lowered text that answer in the user's. TypeScript's own code then does the rest: reporting, exit
 * status, `noEmitOnError`, and keeping errors in build info. A program with nothing lowered is left as it is.
 */
import type ts from "typescript";
import { stampBuildInfo } from "../shared/build-info";
import { restoreEmitted } from "../shared/emitted-maps";
import type { LoweredFile } from "../shared/lowered-file";
import { reconcile } from "../shared/reconcile";
import { type Program, withInternals } from "./compiler";
import type { Context, Environment } from "./environment";
import { ontoUsersText, ProgramView } from "./program-view";
import { SemanticDiagnostics } from "./semantic";

export type Builder = ts.EmitAndSemanticDiagnosticsBuilderProgram;

interface Adapted {
  semantic: SemanticDiagnostics;
  /** The lowered files whose output is being written at this moment. */
  writing: readonly LoweredFile[];
}

/** `warn` is given each warning when the whole program is checked. */
export function createProgram(
  environment: Environment,
  options: ts.CreateProgramOptions,
  warn: ts.DiagnosticReporter,
): ts.Program {
  const program = environment.ts.createProgram(options);
  const adapted = adapt(environment, program);
  if (adapted) warnOnCheck(program, adapted, warn);
  return program;
}

/** The `createProgram` of a watch or build host. */
export function builderFactory(
  environment: Environment,
  warn: ts.DiagnosticReporter,
): ts.CreateProgram<Builder> {
  return (
    rootNames = [],
    options = {},
    host,
    oldBuilder,
    configFileParsingDiagnostics,
    projectReferences,
  ) => {
    // A builder that was read from build info has no program.
    const oldProgram = (
      oldBuilder as { getProgramOrUndefined(): ts.Program | undefined } | undefined
    )?.getProgramOrUndefined();
    const program = environment.ts.createProgram({
      rootNames,
      options,
      host,
      oldProgram,
      configFileParsingDiagnostics,
      projectReferences,
    });
    return createBuilder(environment, program, host!, oldBuilder, warn);
  };
}

export function createBuilder(
  environment: Environment,
  program: ts.Program,
  host: ts.CompilerHost,
  oldBuilder: Builder | undefined,
  warn: ts.DiagnosticReporter,
): Builder {
  const { ts, system } = environment;
  const adapted = adapt(environment, program);
  // A builder checks a file's importers again when the hash of its declarations changes. No-match errors depend on
  // how a group is written, which the declarations need not show, so that goes into the hash too.
  const createHash = (text: string) =>
    system.createHash!(text + (adapted?.writing.map(groupsTextOf).join("") ?? ""));
  const builderHost = Object.assign(Object.create(host) as ts.CompilerHost, { createHash });
  const builder = ts.createEmitAndSemanticDiagnosticsBuilderProgram(
    program,
    builderHost,
    oldBuilder,
    program.getConfigFileParsingDiagnostics(),
  );
  if (!adapted) return builder;

  const original = { ...builder };
  builder.getSemanticDiagnostics = (...args) => original.getSemanticDiagnostics(...args).map(ontoUsersText);
  builder.getDeclarationDiagnostics = (...args) =>
    original.getDeclarationDiagnostics(...args).map(ontoUsersText);
  builder.emit = (...args) => {
    const result = original.emit(...args);
    return { ...result, diagnostics: result.diagnostics.map(ontoUsersText) };
  };
  warnOnCheck(builder, adapted, warn);
  return builder;
}

/** Changes the program's own methods. Gives undefined, and changes nothing, if no file of it is lowered. */
export function adapt(context: Context, plain: ts.Program): Adapted | undefined {
  const view = new ProgramView(context, plain);
  if (view.all().length === 0) return undefined;
  const program = withInternals(plain, context.installation);
  const adapted: Adapted = { semantic: new SemanticDiagnostics(context, program, view), writing: [] };
  adaptDiagnostics(program, view, adapted.semantic);
  adaptEmit(program, view, adapted);
  return adapted;
}

function adaptDiagnostics(program: Program, view: ProgramView, semantic: SemanticDiagnostics): void {
  const original = { ...program };
  const options = program.getCompilerOptions();
  const map = <D extends ts.Diagnostic>(diagnostics: readonly D[]) => view.map(diagnostics) as D[];
  const filesOf = (file?: ts.SourceFile) => (file ? [file] : program.getSourceFiles());
  const applies = ({ skippedOn }: ts.Diagnostic & { skippedOn?: string }) =>
    !skippedOn || !options[skippedOn];
  const coreErrorsOf = ({ fileName }: ts.SourceFile) =>
    reconcile({ fileName, kept: [] }, view).flatMap((each) =>
      each.severity === "error" ? (view.fromNeutral(each) as ts.DiagnosticWithLocation) : [],
    );

  program.getOptionsDiagnostics = (...args) => map(original.getOptionsDiagnostics(...args));
  program.getGlobalDiagnostics = (...args) => map(original.getGlobalDiagnostics(...args));
  program.getProgramDiagnostics = (file) => map(original.getProgramDiagnostics(file));
  program.getDeclarationDiagnostics = (...args) => map(original.getDeclarationDiagnostics(...args));
  // `noCheck` asks for no semantic diagnostics, but a group in error would still give wrong declarations.
  program.getSyntacticDiagnostics = (file, token) => [
    ...map(original.getSyntacticDiagnostics(file, token)),
    ...(options.noCheck ? filesOf(file).flatMap(coreErrorsOf) : []),
  ];
  program.getBindAndCheckDiagnostics = (file) => (options.noCheck ? [] : semantic.errorsOf([file]));
  program.getSemanticDiagnostics = (file) => [
    ...(options.noCheck ? [] : semantic.errorsOf(filesOf(file)).filter(applies)),
    ...filesOf(file).flatMap((each) => program.getProgramDiagnostics(each)),
  ];
}

function adaptEmit(program: Program, view: ProgramView, adapted: Adapted): void {
  const original = { ...program };
  const restoring =
    (write = program.writeFile): ts.WriteFileCallback =>
    (path, text, byteOrderMark, onError, sources, data) => {
      const inputs = sources?.flatMap(({ fileName }) => view.get(fileName) ?? []) ?? [];
      const restored =
        data && "buildInfo" in data ? stampBuildInfo(text) : restoreEmitted(path, text, inputs);
      adapted.writing = inputs;
      write(path, restored, byteOrderMark, onError, sources, data);
      adapted.writing = [];
    };
  program.emitBuildInfo = (write, token) => original.emitBuildInfo(restoring(write), token);
  program.emit = (file, write, ...rest) => {
    const result = original.emit(file, restoring(write), ...rest);
    return { ...result, diagnostics: view.map(result.diagnostics) };
  };
}

/** `noEmitOnError` checks once more during the emit, which must not repeat the warnings. */
function warnOnCheck(
  program: Pick<ts.Program, "getSemanticDiagnostics" | "emit" | "getCompilerOptions">,
  { semantic }: Adapted,
  warn: ts.DiagnosticReporter,
): void {
  const original = { ...program };
  let isEmitting = false;
  program.emit = (...args) => {
    isEmitting = true;
    const result = original.emit(...args);
    isEmitting = false;
    return result;
  };
  program.getSemanticDiagnostics = (file, token) => {
    const errors = original.getSemanticDiagnostics(file, token);
    if (!file && !isEmitting && !program.getCompilerOptions().noCheck)
      semantic.warnings().forEach((warning) => warn(warning));
    return errors;
  };
}

function groupsTextOf({ source, lowering }: LoweredFile): string {
  return lowering.groups
    .map(({ group }) => source.slice(group.overloads[0]?.doc?.start ?? group.start, group.end))
    .join("\n");
}
