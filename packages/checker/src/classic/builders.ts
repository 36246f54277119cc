/** Builders over adapted programs, for `--incremental`, `--build`, `--watch` and the declaration session. */
import type ts from "typescript";
import type { LoweredFile } from "../shared/lowered-file";
import type { Environment } from "./environment";
import { ontoUsersText } from "./program-view";
import { adapt, warnOnCheck } from "./programs";

export type Builder = ts.EmitAndSemanticDiagnosticsBuilderProgram;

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
  for (const [declarations, file] of adapted?.view.referenced ?? []) {
    const versioned = declarations as ts.SourceFile & { version: string };
    versioned.version = `${versioned.version.split("+")[0]}+${system.createHash!(groupsTextOf(file))}`;
  }
  const builderHost = Object.assign(Object.create(host) as ts.CompilerHost, { createHash });
  const builder = ts.createEmitAndSemanticDiagnosticsBuilderProgram(
    program,
    builderHost,
    oldBuilder,
    program.getConfigFileParsingDiagnostics(),
  );
  if (!adapted) return builder;

  const original = { ...builder };
  builder.getSemanticDiagnostics = (...args) => {
    adapted.semantic.inOneBatch(() => original.getSemanticDiagnostics(...args));
    return original.getSemanticDiagnostics(...args).map(ontoUsersText);
  };
  builder.getDeclarationDiagnostics = (...args) =>
    original.getDeclarationDiagnostics(...args).map(ontoUsersText);
  builder.emit = (...args) => {
    const result = original.emit(...args);
    return { ...result, diagnostics: result.diagnostics.map(ontoUsersText) };
  };
  warnOnCheck(builder, adapted, warn);
  return builder;
}

function groupsTextOf({ source, lowering }: LoweredFile): string {
  return lowering.groups
    .map(({ group }) => source.slice(group.overloads[0]?.doc?.start ?? group.start, group.end))
    .join("\n");
}
