// What runs inside QuickJS. `../assembly/engine.ts` calls it, and reads the answer by position.
import { type Diagnostic, lowerText } from "@type-overloads/core";
import { isLowerable } from "@type-overloads/core/screen";

/** `start` and `end` count UTF-16 units. */
type Report = [isError: 0 | 1, code: string, message: string, start?: number, end?: number];

/** `lowered` is undefined for a file that stays as it is. */
type Answer = [lowered: string | undefined, reports: Report[]];

/** SWC 1.15 aborts the process on a code frame over 65,535 cells wide, and a tab takes up to four. */
const WIDEST_FRAME = 16_000;

/** `path` is empty if SWC's caller gave none. */
export function lowerFile(source: string, path: string): Answer {
  const fileName = /\.([cm]?ts|tsx)$/.test(path) ? path : guessFileName(source);
  if (!isLowerable(fileName)) return [undefined, []];

  const { code, changed, diagnostics } = lowerText(source, { fileName, screened: true });
  return [changed ? code : undefined, diagnostics.map(toReport)];
}

function toReport({ severity, code, message, start, end, fileName, line, column }: Diagnostic): Report {
  const head = [severity === "error" ? 1 : 0, `TS${code}`] as const;
  return column < WIDEST_FRAME
    ? [...head, message, start, Math.min(end, start + WIDEST_FRAME - column)]
    : [...head, `${fileName}(${line},${column}): ${message}`];
}

/** SWC doesn't tell a plugin whether it parsed JSX, but every element ends in one of two ways. */
function guessFileName(source: string): string {
  return source.includes("</") || source.includes("/>") ? "input.tsx" : "input.ts";
}
