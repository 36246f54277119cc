/** The shapes that `tsc --api` sends and takes. */
import type * as Sync from "typescript-7.1/sync";

export type WireDiagnostic = Sync.Diagnostic;

/** As the compiler holds them: absolute paths, and numbers for the enums. */
export interface Options extends Sync.RawCompilerOptions {
  all?: boolean;
  /** Makes a project that is not incremental keep build info too, as `tsc -b` does. */
  build?: boolean;
  diagnostics?: boolean;
  explainFiles?: boolean;
  extendedDiagnostics?: boolean;
  generateCpuProfile?: string;
  generateTrace?: string;
  help?: boolean;
  listEmittedFiles?: boolean;
  listFiles?: boolean;
  listFilesOnly?: boolean;
  pprofDir?: string;
  preserveWatchOutput?: boolean;
  pretty?: boolean;
  quiet?: boolean;
  runExternalCode?: boolean;
  showConfig?: boolean;
  version?: boolean;
  watch?: boolean;
}

export interface BuildFlags {
  builders?: number;
  clean?: boolean;
  dry?: boolean;
  force?: boolean;
  stopBuildOnErrors?: boolean;
  verbose?: boolean;
}

/** A command line or a config file. */
export interface Parsed {
  fileNames: string[];
  options: Options;
  projectReferences?: Sync.ProjectReference[];
  raw?: Record<string, unknown>;
  errors: WireDiagnostic[];
}

export interface BuildResponse {
  status: number;
  diagnostics?: WireDiagnostic[];
}

export const ExitStatus = { success: 0, outputsSkipped: 1, outputsGenerated: 2 } as const;
