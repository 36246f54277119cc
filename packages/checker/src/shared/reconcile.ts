/** From what TypeScript says about lowered text to what the user is told. Commands and editors share it. */
import type { CheckerDiagnostic, TypedFinding } from "./diagnostic";
import { directiveAbove } from "./directives";
import type { LoweredFile, LoweredFiles } from "./lowered-file";
import { hideMachinery } from "./messages";

const UNUSED_EXPECT_ERROR = 2578;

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

export interface SemanticInput<D> {
  fileName: string;
  /** TypeScript's semantic diagnostics for this file, at lowered offsets. */
  diagnostics: readonly D[];
  /** The typed checks' findings in this file. Leave them out for a file that TypeScript does not check. */
  findings?: readonly TypedFinding[];
  /** The file's text as the user wrote it. Called only if there are findings and the file is not lowered. */
  text: () => string;
}

/**
 * One file's semantic diagnostics as the user gets them, in order of place: TypeScript's, mapped back and less
 * those that a finding replaces; the core's; and the findings, less those under `@ts-ignore` or
 * `@ts-expect-error`. Warnings are among them, so a caller must not count the list as errors.
 */
export function reconcile<D extends CheckerDiagnostic>(
  { fileName, diagnostics, findings = [], text }: SemanticInput<D>,
  files: LoweredFiles,
): (D | CheckerDiagnostic)[] {
  const file = files.get(fileName);
  let mapped = mapDiagnostics(diagnostics, files);
  if (!file && findings.length === 0) return mapped;

  const source = file?.source ?? text();
  const drop = (start: number, end: number, codes: readonly number[]) => {
    mapped = mapped.filter(
      ({ place, code }) => !(place && codes.includes(code) && start <= place.start && place.start < end),
    );
  };
  const added = coreDiagnosticsOf(fileName, file);
  for (const { replaces, ...finding } of findings) {
    if (replaces) drop(replaces.start, replaces.end, replaces.codes);
    const directive = directiveAbove(source, finding.place.start);
    if (directive) drop(directive.start, directive.end, [UNUSED_EXPECT_ERROR]);
    else added.push(finding);
  }
  return [...mapped, ...added].sort((a, b) => (a.place?.start ?? 0) - (b.place?.start ?? 0));
}

function coreDiagnosticsOf(fileName: string, file: LoweredFile | undefined): CheckerDiagnostic[] {
  return (file?.lowering.diagnostics ?? []).map(({ start, end, code, severity, message }) => ({
    place: { fileName, start, end },
    code,
    severity,
    message,
  }));
}
