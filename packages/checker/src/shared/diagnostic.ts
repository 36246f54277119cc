import type { Span } from "@type-overloads/core";

/** A stretch of one file, in UTF-16 units. */
export interface Place extends Span {
  fileName: string;
}

/** A diagnostic from either compiler, the core or the typed checks. */
export interface CheckerDiagnostic {
  /** Absent for one that is about no file, such as a bad option. */
  place?: Place;
  code: number;
  severity: "error" | "warning" | "suggestion" | "message";
  /** A chain of messages is flattened as tsc prints it: a line each, two more spaces a level. */
  message: string;
  related?: CheckerDiagnostic[];
}

/** A diagnostic that is ready to show without the file's text. */
export interface LocatedDiagnostic extends CheckerDiagnostic {
  /** `line` and `column` count from 1. */
  place?: Place & { line: number; column: number };
  related?: LocatedDiagnostic[];
}
