import type { LocatedDiagnostic } from "./shared/diagnostic";
import type { Installation } from "./shared/installation";

export { findTypeScript, type Installation } from "./shared/installation";
export { formatLocated } from "./shared/locate";
export type { LocatedDiagnostic };

/** What the commands need from a compiler. `classic/` and `native/` each export a `createBackend`. */
export interface Backend {
  /**
   * Does what `tsc` does with these arguments in the working directory, output included, and gives the exit
   * status. In watch mode it never settles.
   */
  runTsc(args: string[]): Promise<number>;
  openDeclarations(request: DeclarationRequest): DeclarationSession;
}

export interface DeclarationRequest {
  /** The absolute path of the config file. */
  tsconfig: string;
  /** An absolute path that overrides both `outDir` and `declarationDir`. */
  outDir?: string;
  /** An absolute path that overrides `rootDir`. */
  rootDir?: string;
}

/**
 * Emits declarations alone, whatever `noEmit` and `declaration` say. It prints nothing, writes nothing, and neither
 * reads nor makes build info.
 */
export interface DeclarationSession {
  /** Sees the disk as it is now, the config included, and reuses what it can of the last run. */
  emit(): Promise<DeclarationResult>;
  close(): void;
}

/** All paths are absolute. */
export interface DeclarationResult {
  /** The config's, the core's, the typed checks' and TypeScript's, in the user's text and in tsc's order. */
  diagnostics: LocatedDiagnostic[];
  /** The same diagnostics as tsc prints them. The pretty form has colours and frames, but no summary. */
  format(pretty: boolean): string;
  /** Whether `noEmitOnError`, a bad config or an error in the declarations kept any output back. */
  emitSkipped: boolean;
  /** The declaration files, and with `declarationMap` their maps, which lead to the user's text. */
  outputs: { path: string; text: string; source: string }[];
  /** Every file of the program but TypeScript's own libraries. */
  sourceFiles: string[];
  /** The config file and those that it extends. */
  configFiles: string[];
}

/** Loads the code for this compiler alone. */
export async function loadBackend(installation: Installation): Promise<Backend> {
  const { createBackend } = await (installation.kind === "native"
    ? import("@type-overloads/checker/native")
    : import("@type-overloads/checker/classic"));
  return createBackend(installation);
}
