/**
 * Programs over lowered text that answer in the user's. TypeScript's own code then does the rest: reporting, exit
 * status, `noEmitOnError`, and keeping errors in build info. A program with nothing lowered is left as it is.
 */
import type ts from "typescript";
import { restoreEmitted } from "../shared/emitted-maps";
import type { LoweredFile } from "../shared/lowered-file";
import { reconcile } from "../shared/reconcile";
import { buildInfoToWrite } from "./build-info";
import { type Program, withInternals } from "./compiler";
import type { Context, Environment } from "./environment";
import { ProgramView } from "./program-view";
import { SemanticDiagnostics } from "./semantic";

interface Adapted {
  view: ProgramView;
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

/** Changes the program's own methods. Gives undefined, and changes nothing, if no file of it is lowered. */
export function adapt(context: Context, plain: ts.Program): Adapted | undefined {
  const view = new ProgramView(context, plain);
  if (view.all().length === 0) return undefined;
  const program = withInternals(plain, context.installation);
  const adapted: Adapted = { view, semantic: new SemanticDiagnostics(context, program, view), writing: [] };
  adaptDiagnostics(program, view, adapted.semantic);
  adaptEmit(context, program, adapted);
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
  program.getBindAndCheckDiagnostics = (file) => (options.noCheck ? [] : semantic.errorsIn(file));
  program.getSemanticDiagnostics = (file) => [
    ...(options.noCheck ? [] : semantic.errorsOf(filesOf(file)).filter(applies)),
    ...filesOf(file).flatMap((each) => program.getProgramDiagnostics(each)),
  ];
}

function adaptEmit({ ts }: Context, program: Program, adapted: Adapted): void {
  const { view } = adapted;
  const original = { ...program };
  const restoring =
    (write = program.writeFile): ts.WriteFileCallback =>
    (path, text, byteOrderMark, onError, sources, data) => {
      const inputs = sources?.flatMap(({ fileName }) => view.get(fileName) ?? []) ?? [];
      const restored =
        data && "buildInfo" in data
          ? buildInfoToWrite(
              ts,
              program,
              path,
              text,
              view.all().map(({ fileName }) => fileName),
            )
          : restoreEmitted(path, text, inputs);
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
export function warnOnCheck(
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
