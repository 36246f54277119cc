import { relative } from "node:path";
import type { CheckerDiagnostic, LocatedDiagnostic } from "./diagnostic";
import { loadCore } from "./load-core";

/** Adds lines and columns. `textOf` gives the text that the places count in. */
export function locate(
  diagnostic: CheckerDiagnostic,
  textOf: (fileName: string) => string,
): LocatedDiagnostic {
  const { place, code, severity, message } = diagnostic;
  const related = diagnostic.related?.map((each) => locate(each, textOf));
  if (!place) return { code, severity, message, related };
  const { LineIndex } = loadCore();
  const { line, column } = new LineIndex(textOf(place.fileName)).positionAt(place.start);
  return { place: { ...place, line: line + 1, column: column + 1 }, code, severity, message, related };
}

/** As `tsc --pretty false` prints it, with the path relative to the working directory and no final line break. */
export function formatLocated({ place, severity, code, message }: LocatedDiagnostic): string {
  const where =
    place && `${relative(".", place.fileName).replaceAll("\\", "/")}(${place.line},${place.column}): `;
  return `${where ?? ""}${severity} TS${code}: ${message}`;
}
