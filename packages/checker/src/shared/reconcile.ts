/** From what TypeScript says about lowered text to what the user is told. Commands and editors share it. */
import type { Problem } from "@type-overloads/core";
import type { TypedProblem } from "../typed/contract";
import type { CheckerDiagnostic } from "./diagnostic";
import type { LoweredFiles } from "./lowered-file";
import { hideMachinery } from "./messages";

/**
 * Moves TypeScript's diagnostics, of any kind and for any files, to the user's text. Rewords those that name
 * helpers or hidden parameters, and drops the twins that a constraint printed twice gives. Other properties
 * are carried along, and a diagnostic that needs no change is returned as the same object.
 */
export function mapDiagnostics<D extends CheckerDiagnostic>(
  diagnostics: readonly D[],
  files: LoweredFiles,
): D[] {
  const seen = new Set<string>();
  return diagnostics
    .map((diagnostic) => mapDiagnostic(diagnostic, files))
    .filter(({ place, code, message }) => {
      if (!place || !files.get(place.fileName)) return true;
      const key = [place.fileName, place.start, code, message].join("\0");
      return !seen.has(key) && seen.add(key);
    });
}

function mapDiagnostic<D extends CheckerDiagnostic>(diagnostic: D, files: LoweredFiles): D {
  const { place } = diagnostic;
  const file = place && files.get(place.fileName);
  const message = hideMachinery(diagnostic.message, files);
  const related = diagnostic.related?.map((each) => mapDiagnostic(each, files));
  const sameRelated = !related?.some((each, index) => each !== diagnostic.related?.[index]);
  if (!file && message === diagnostic.message && sameRelated) return diagnostic;
  return {
    ...diagnostic,
    message,
    related,
    place: file ? { ...place, ...file.lowering.mapping.toSourceSpan(place) } : place,
  };
}

/**
 * One file's semantic diagnostics as the user gets them, in order of place. It takes what `TypedChecks.check`
 * gave for the file: `kept`, at lowered offsets, and `added`. The core's diagnostics join them here, and in no
 * other list. Warnings are among the result, so a caller must not count it as errors.
 */
export function reconcile<D extends CheckerDiagnostic>(
  { fileName, kept, added = [] }: { fileName: string; kept: readonly D[]; added?: readonly TypedProblem[] },
  files: LoweredFiles,
): (D | CheckerDiagnostic)[] {
  const own = [...(files.get(fileName)?.lowering.diagnostics ?? []), ...added];
  const all = [...mapDiagnostics(kept, files), ...own.map((problem) => fromProblem(fileName, problem))];
  return all.sort((a, b) => (a.place?.start ?? 0) - (b.place?.start ?? 0));
}

function fromProblem(
  fileName: string,
  problem: Problem & Partial<Pick<TypedProblem, "related">>,
): CheckerDiagnostic {
  const { start, end, code, severity, message } = problem;
  const related = problem.related?.map(({ message, ...place }): CheckerDiagnostic => ({
    place,
    code,
    severity: "message",
    message,
  }));
  return { place: { fileName, start, end }, code, severity, message, related };
}
