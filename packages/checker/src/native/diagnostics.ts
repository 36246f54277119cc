import type { CheckerDiagnostic } from "../shared/diagnostic";
import { loadCore } from "../shared/load-core";
import type { WireDiagnostic } from "./protocol";
import type { Sources } from "./sources";

/** Where a diagnostic stands, with the lines to show. All count from 0. */
export interface Frame {
  start: { line: number; character: number };
  end: { line: number; character: number };
  /** Of five lines or more, only the first two and the last two. */
  lines: readonly { line: number; text: string }[];
}

export interface Reported extends CheckerDiagnostic {
  /** Stands for "TS" before the code, for a content mapper's diagnostic. */
  source?: string;
  /** In the text that the compiler saw. */
  frame?: Frame;
  related?: Reported[];
}

const SEVERITIES = ["warning", "error", "suggestion", "message"] as const;

export function fromWire(diagnostic: WireDiagnostic): Reported {
  const { fileName, pos, end, code, category, source, startPosition, endPosition, sourceLines } = diagnostic;
  return {
    place: fileName ? { fileName, start: pos, end } : undefined,
    code,
    severity: SEVERITIES[category] ?? "error",
    message: flatten(diagnostic, 0),
    related: diagnostic.relatedInformation?.map(fromWire),
    source,
    frame: startPosition &&
      endPosition && { start: startPosition, end: endPosition, lines: sourceLines ?? [] },
  };
}

function flatten({ text, messageChain = [] }: WireDiagnostic, depth: number): string {
  return ["  ".repeat(depth) + text, ...messageChain.map((each) => flatten(each, depth + 1))].join("\n");
}

export const isError = ({ severity }: CheckerDiagnostic): boolean => severity === "error";

/** This tool's numbers start here, above all of TypeScript's. */
const FIRST_OWN_CODE = 176361;

export const isOwnError = (diagnostic: CheckerDiagnostic): boolean =>
  isError(diagnostic) && diagnostic.code >= FIRST_OWN_CODE;

export const keyOf = ({ place, code, message }: CheckerDiagnostic): string =>
  [place?.fileName, place?.start, code, message].join("\0");

/** tsc's order: those without a file first, then by path, then by place. */
export function byPlace({ place: a }: CheckerDiagnostic, { place: b }: CheckerDiagnostic): number {
  const [first, second] = [a?.fileName ?? "", b?.fileName ?? ""];
  return first === second ? (a?.start ?? 0) - (b?.start ?? 0) : first < second ? -1 : 1;
}

/** Gives the frames, in the user's text, of diagnostics that have been mapped to it. */
export function framer(sources: Sources): (diagnostic: Reported) => Frame | undefined {
  const indexes = new Map<string, InstanceType<ReturnType<typeof loadCore>["LineIndex"]>>();
  return ({ place, frame }) => {
    if (!place || (frame && !sources.get(place.fileName))) return frame;
    const text = sources.textOf(place.fileName) ?? "";
    const index = indexes.get(place.fileName) ?? new (loadCore().LineIndex)(text);
    indexes.set(place.fileName, index);

    const [start, end] = [index.positionAt(place.start), index.positionAt(place.end)];
    const edges = new Set([start.line, start.line + 1, end.line - 1, end.line]);
    return {
      start: { line: start.line, character: start.column },
      end: { line: end.line, character: end.column },
      lines: [...edges]
        .filter((line) => start.line <= line && line <= end.line)
        .map((line) => ({ line, text: text.slice(index.starts[line], index.starts[line + 1]) })),
    };
  };
}
