/** What the hosts (the two `tsc` backends and the editor) give to the checks that need types, and get back. */
import type { Diagnostic, Group, Lowering, Span } from "@type-overloads/core";
import type ts from "typescript";
import type * as NativeAst from "typescript-7.1/ast";
import type * as Native from "typescript-7.1/sync";
import type { Overview } from "./overview";

/** A file that the compiler saw as `lowering.code`. */
export interface LoweredFile {
  source: string;
  lowering: Lowering;
}

/**
 * The lowering of a file, or undefined if it has nothing to lower. It is asked for many files, so it must be a
 * look-up. It is also asked for the sources of referenced projects, which are not in the program: a host that
 * lowers those on demand gets exact errors across project references.
 */
export type LoweredFiles = (fileName: string) => LoweredFile | undefined;

/** A program of TypeScript 5 or 6, over lowered text. */
export interface ClassicProgram {
  ts: typeof ts;
  program: ts.Program;
  lowered: LoweredFiles;
}

/** A project of TypeScript 7, over lowered text. Probes use a short-lived `snapshot.update()`. */
export interface NativeProgram {
  /** The user's `typescript/sync`. */
  sync: typeof Native;
  /** The user's `typescript/ast`. */
  ast: typeof NativeAst;
  snapshot: Native.Snapshot;
  project: Native.Project;
  lowered: LoweredFiles;
  /**
   * The text that the compiler saw, where the host has it at hand. A file that can't refer to a group is then
   * never fetched from the compiler, which is most of the cost of checking a whole program.
   */
  textOf?: (fileName: string) => string | undefined;
  /** The program's files, where the host knows them already. That saves asking the compiler. */
  fileNames?: readonly string[];
}

/** For a host that checks one program after another. The checks of the earlier ones can't be used any more. */
export interface Succession {
  overview: Overview;
  /** If the program has the files that the last one had: those whose text differs. */
  edited: readonly string[] | undefined;
}

/** One of TypeScript's own semantic diagnostics. Its span is in the lowered text. */
export interface Reported extends Span {
  code: number;
}

export interface FileToCheck<R extends Reported = Reported> {
  /** As the program spells it. */
  fileName: string;
  /** All of the file's semantic diagnostics, after TypeScript has applied the `@ts-` comments. */
  reported: readonly R[];
}

/** In the user's text, so it needs no mapping. Lines after the first of `message` are already indented. */
export interface TypedDiagnostic extends Diagnostic {
  /** In the user's text too. Showing these is optional. */
  related: (Span & { fileName: string; message: string })[];
}

/** The same without its line and column, for a host that works these out itself. */
export type TypedProblem = Omit<TypedDiagnostic, "line" | "column">;

export interface CheckedFile<R extends Reported = Reported> {
  fileName: string;
  /** `reported`, without the errors that `added` replaces and the `@ts-expect-error` comments that it uses. */
  kept: R[];
  /** No-match errors and covered-overload warnings. A warning must not change the exit status or stop an emit. */
  added: TypedDiagnostic[];
}

/** What one written reference to a group resolves to. */
export interface Match {
  /** The file that declares the group. */
  fileName: string;
  group: Group;
  /** Indexes in `group.overloads`, ascending. Several for a union or `@matchAll`; none if nothing matches. */
  overloads: number[];
  /** An argument is generic, so `overloads` lists all that take this many arguments. */
  waits: boolean;
}

/** The checks over one program. Make a new one for each new program. */
export interface TypedChecks {
  /**
   * One result for each file, in order. Pass all the files that you have at once: they share one probe program.
   * Files that TypeScript doesn't check (`@ts-nocheck`, `skipLibCheck`, ...) come back unchanged.
   */
  check<R extends Reported>(files: readonly FileToCheck<R>[]): CheckedFile<R>[];
  /** Undefined unless the offset, in the lowered text, is on the name in a reference to a group. */
  matchAt(fileName: string, loweredOffset: number): Match | undefined;
  /** Every name that can mean a group, renamed imports and exports included. It may give too many. */
  groupNames(): readonly string[];
}
