import type { Span } from "./model";

/** Stable numbers, printed as `TS176361` and up. A number is never reused. */
export const DiagnosticCode = {
  notAdjacent: 176361,
  mixedModifiers: 176362,
  unreachable: 176363,
  neverAfterSplit: 176364,
  badGuard: 176365,
  misplacedVanish: 176366,
  /** Needs types, so the checker reports it. */
  noMatch: 176367,
  /** Needs types, so the checker reports it. A warning. */
  covered: 176368,
  /** An overload does not parse. A host that reports the syntax error itself prefers its own. */
  unreadable: 176369,
  badParameters: 176370,
  /** A warning. */
  misplacedTag: 176371,
  overLimit: 176372,
  /** A fault in this package, reported by an adapter that must not throw. */
  internal: 176373,
} as const;

/** A finding in the user's text. `start` and `end` count UTF-16 units. */
export interface Problem extends Span {
  code: number;
  severity: "error" | "warning";
  /** Names the group and says how to fix it. */
  message: string;
}

export interface Diagnostic extends Problem {
  fileName: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units, as tsc counts. */
  column: number;
}

export function problem(
  kind: keyof typeof DiagnosticCode,
  { start, end }: Span,
  message: string,
  severity: Problem["severity"] = "error",
): Problem {
  return { code: DiagnosticCode[kind], severity, message, start, end };
}

/** In tsc's format: `src/a.ts(3,13): error TS176363: ...`. */
export function formatDiagnostic({ fileName, line, column, severity, code, message }: Diagnostic): string {
  return `${fileName}(${line},${column}): ${severity} TS${code}: ${message}`;
}
