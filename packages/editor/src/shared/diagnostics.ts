import { reconcile, type CheckerDiagnostic } from "@type-overloads/checker/shared";
import type { TypedProblem } from "@type-overloads/checker/typed";
import { DiagnosticCode } from "@type-overloads/core";
import type { LoweredDocuments } from "./lowered-document";

/**
 * One file's diagnostics, put together as `type-overloads tsc` does. That stops at syntax errors and an editor
 * does not, so here the core's report of a half-typed overload gives way to TypeScript's own.
 */
export function diagnosticsToShow<D extends CheckerDiagnostic>(
  documents: LoweredDocuments,
  checked: { fileName: string; kept: readonly D[]; added?: readonly TypedProblem[] },
  hasSyntaxError: () => boolean,
): (D | CheckerDiagnostic)[] {
  return reconcile(checked, documents).filter(
    ({ code }) => code !== DiagnosticCode.unreadable || !hasSyntaxError(),
  );
}
