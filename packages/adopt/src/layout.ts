/** The file's own way with white space, and moving text to another depth. */
import type { Span } from "@type-overloads/core";

export interface Layout {
  lineEnd: string;
  /** That of the alias. */
  indent: string;
  /** One more level. */
  step: string;
}

const WIDTH = 100;
const TAB_WIDTH = 4;

export const isMultiline = (text: string) => /[\r\n]/.test(text);

export const fits = (line: string) =>
  !isMultiline(line) && line.replaceAll("\t", " ".repeat(TAB_WIDTH)).length <= WIDTH;

export function layoutAt(source: string, { start }: Span): Layout {
  const lineEnds = /\r\n?|\n/g;
  lineEnds.lastIndex = start;
  const lineEnd = (lineEnds.exec(source) ?? lineEnds.exec(source))?.[0] ?? "\n";
  // Lines that start with `*` are inside comments, and aligned rather than indented.
  const step = /^(?:\t|(?: {2}){1,2}(?=[^\s*]))/m.exec(source)?.[0] ?? "  ";
  return { lineEnd, indent: indentAt(source, start), step };
}

/** The indentation of the line that holds `offset`. */
export function indentAt(source: string, offset: number): string {
  let start = offset;
  while (start > 0 && !isMultiline(source[start - 1]!)) start--;
  return /^[ \t]*/.exec(source.slice(start, offset))![0];
}

/** A type's text for a line indented by `indent`. Its later lines keep their places relative to each other. */
export function reindentType(text: string, indent: string, step: string): string {
  const lines = [...text.matchAll(/[\r\n]([ \t]*)(\S)/g)];
  if (lines.length === 0 || hasMultilineTemplate(text)) return text;
  const least = lines.reduce((a, b) => (b[1]!.length < a[1]!.length ? b : a))[1]!;
  const outermost = lines.filter((line) => line[1] === least).map((line) => line[2]!);
  const isFlush = outermost.some((first) => "})]>".includes(first)) || /^[|&]/.test(text);
  return shift(text, least, isFlush ? indent : indent + step);
}

/** Replaces the indentation `from` by `to` on each line but the first. */
export function shift(text: string, from: string, to: string): string {
  return text.replace(/(?<=[\r\n])[ \t]*(?=\S)/g, (old) => to + old.slice(from.length));
}

/** Its indentation would be part of the type. A backtick in a comment only makes this too careful. */
function hasMultilineTemplate(text: string): boolean {
  return text.split("`").some((part, index) => index % 2 === 1 && isMultiline(part));
}
