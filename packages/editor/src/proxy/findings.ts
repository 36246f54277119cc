/** What the typed checks found in one file, and where that lies after an edit elsewhere in it. */
import type { Reported, TypedProblem } from "@type-overloads/checker/typed";
import type { Span } from "@type-overloads/core";
import { changeBetween, type TextChange } from "../shared/text-change";

/** A file as the user has it, and as the server has it. */
export interface Texts {
  written: string;
  printed: string;
}

export interface Findings {
  /** In the user's text. */
  added: TypedProblem[];
  /** TypeScript's diagnostics that these replace, in the server's text. */
  dropped: Reported[];
}

export const isAmong = (diagnostics: readonly Reported[], { code, start, end }: Reported) =>
  diagnostics.some((each) => each.code === code && each.start === start && each.end === end);

const editIn = (before: string, after: string, { start, oldEnd, newEnd }: TextChange) =>
  JSON.stringify([before.slice(start, oldEnd), after.slice(start, newEnd)]);

/** Undefined if the edit touches one of them, or could change its wording. */
export function moveFindings(findings: Findings, from: Texts, to: Texts): Findings | undefined {
  if (findings.added.length + findings.dropped.length === 0 || from.written === to.written) return findings;
  let isTouched = false;
  const move = <Item extends Span>(item: Item, { start, oldEnd, newEnd }: TextChange): Item => {
    if (item.end < start) return item;
    isTouched ||= item.start <= oldEnd;
    return { ...item, start: item.start + newEnd - oldEnd, end: item.end + newEnd - oldEnd };
  };

  const written = changeBetween(from.written, to.written);
  const printed = changeBetween(from.printed, to.printed);
  // Only an edit in a group reads differently in the two texts, and messages quote the user's.
  if (editIn(from.written, to.written, written) !== editIn(from.printed, to.printed, printed))
    return undefined;

  const added = findings.added.map((problem) => ({
    ...move(problem, written),
    related: problem.related.map((each) => (each.fileName === problem.fileName ? move(each, written) : each)),
  }));
  const dropped = findings.dropped.map((each) => move(each, printed));
  return isTouched ? undefined : { added, dropped };
}

/** Equal for findings that an editor shows alike. */
export function keyOfFindings({ added, dropped }: Findings): string {
  return JSON.stringify([
    added.map(({ code, start, end, message, related }) => [code, start, end, message, related]),
    dropped.map(({ code, start, end }) => [code, start, end]),
  ]);
}
