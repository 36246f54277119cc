import type { Compiler } from "../typed/compiler";
import type { Reported } from "../typed/contract";

/** The program of the file that `explain` was pointed at. */
export interface Session {
  compiler: Compiler;
  /** As the program spells it. */
  fileName: string;
  /** The file's errors, at lowered offsets. */
  errors(kind: "syntactic" | "semantic"): (Reported & { message: string })[];
}

export interface Config {
  fileNames: readonly string[];
  references: readonly string[];
  errors: readonly string[];
}

/** What differs between the compilers in getting there. */
export interface Opener<C extends Config = Config> {
  /** Without a path, the settings for a file that no config includes. */
  readConfig(path: string | undefined): C;
  /** `source` stands in for the file's text. */
  open(config: C, fileName: string, source: string): Session;
  close(): void;
}

/** The query is judged even where the project would skip it. */
export const OVERRIDES = { noCheck: false, skipLibCheck: false, noEmit: true } as const;

export const LOOSE_FILE_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  allowImportingTsExtensions: true,
  jsx: "preserve",
};

/** The errors for a config that lists no files. The query's file is added in any case. */
export const NO_INPUTS = new Set([18002, 18003]);
