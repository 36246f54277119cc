// What runs inside QuickJS. `../assembly/engine.ts` calls it, and reads the answer by position.
import { type Diagnostic, lowerText } from "@type-overloads/core";
import { isLowerable } from "@type-overloads/core/screen";

/** `start` and `end` count UTF-16 units. */
type Report = [isError: 0 | 1, code: string, message: string, start?: number, end?: number];

/** `lowered` is undefined for a file that stays as it is. */
type Answer = [lowered: string | undefined, reports: Report[], hasHelpers: 0 | 1];

/** SWC 1.15 aborts the process on a code frame over 65,535 cells wide, and a tab takes up to four. */
const WIDEST_FRAME = 16_000;

/** `source` may be an excerpt. `path` is empty if SWC's caller gave none. */
export function lowerFile(source: string, path: string): Answer {
  const fileName = /\.([cm]?ts|tsx)$/.test(path) ? path : guessFileName(source);
  if (!isLowerable(fileName)) return [undefined, [], 0];

  const { code, changed, diagnostics, groups } = lowerText(source, { fileName, screened: true });
  const reports = diagnostics.map((each) => toReport(each, source));
  return [changed ? code : undefined, reports, groups.some(({ helpers }) => helpers.length > 0) ? 1 : 0];
}

function toReport(diagnostic: Diagnostic, source: string): Report {
  const { severity, code, message, start, end, fileName, line, column } = diagnostic;
  const head = [severity === "error" ? 1 : 0, `TS${code}`] as const;
  // Only a line feed ends a line of the frame, so the core's column won't do.
  const frameEnd = source.lastIndexOf("\n", start - 1) + WIDEST_FRAME;
  return start < frameEnd
    ? [...head, message, start, Math.min(end, frameEnd)]
    : [...head, `${fileName}(${line},${column}): ${message}`];
}

/** SWC doesn't tell a plugin whether it parsed JSX, but every element ends in one of two ways. */
function guessFileName(source: string): string {
  return source.includes("</") || source.includes("/>") ? "input.tsx" : "input.ts";
}
