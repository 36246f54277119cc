/** A file's own way with white space, and moving its text to another depth. */
import { hasLineBreak } from "../../locate/characters";
import { TypeTokens } from "../../locate/type-tokens";
import type { Span } from "../../model";
import { textOf } from "../../spans";

export interface Style {
  lineEnd: string;
  /** One level of indentation. */
  step: string;
}

/** The text to put in place of a span of the source. */
export interface Edit extends Span {
  text: string;
}

const WIDTH = 100;
const TAB_WIDTH = 4;

// The line after an opening bracket shows a level, but not in a comment or where it is aligned past an operator.
const OPENED_LEVEL = /^([ \t]*)[^\s*/?:|&].*[{<([=](?:\r\n?|\n)\1(\t| +)(?![ *])/m;
const ANY_LEVEL = /^(?:\t|(?: {2}){1,2}(?=[^\s*]))/m;

export function styleOf(source: string): Style {
  return {
    lineEnd: /\r\n?|\n/.exec(source)?.[0] ?? "\n",
    step: OPENED_LEVEL.exec(source)?.[2] ?? ANY_LEVEL.exec(source)?.[0] ?? "  ",
  };
}

export const fits = (line: string) =>
  !hasLineBreak(line) && line.replaceAll("\t", " ".repeat(TAB_WIDTH)).length <= WIDTH;

/** The indentation of the line that holds `offset`. */
export function indentAt(source: string, offset: number): string {
  let start = offset;
  while (start > 0 && source[start - 1] !== "\n" && source[start - 1] !== "\r") start--;
  return /^[ \t]*/.exec(source.slice(start, offset))![0];
}

/** Replaces the indentation `from` by `to`, on each line that starts within `span`. */
export function shiftLines(source: string, span: Span, from: string, to: string): Edit[] {
  if (from === to) return [];
  const lines = textOf(source, span).matchAll(/(\r\n?|\n)([ \t]*)(?![\r\n \t])/g);
  return [...lines].map(({ 0: whole, 1: lineEnd, 2: old, index }) => ({
    start: span.start + index,
    end: span.start + index + whole.length,
    text: lineEnd + to + old!.slice(from.length),
  }));
}

export interface TypeLines {
  /** The least indentation of the later lines that have code. */
  least?: string;
  /** Those lines start by closing a bracket, as in an object type, and don't go on from an operator. */
  isBlock: boolean;
  /** The stretches between tokens. White space anywhere else is in a template, and part of the type. */
  gaps: Span[];
}

export function linesOfType(source: string, span: Span): TypeLines {
  const lines: TypeLines = { isBlock: false, gaps: [] };
  if (!hasLineBreak(textOf(source, span))) return lines;
  const tokens = new TypeTokens(source, span.start);
  for (
    let start = span.start, token;
    (token = tokens.next()) && tokens.start < span.end;
    start = tokens.end
  ) {
    const gap = { start, end: tokens.start };
    if (!/[\r\n]/.test(textOf(source, gap))) continue;
    lines.gaps.push(gap);
    const indent = indentAt(source, tokens.start);
    if (lines.least !== undefined && lines.least.length <= indent.length) continue;
    lines.least = indent;
    lines.isBlock = "})]>".includes(token[0]!);
  }
  return lines;
}

export interface Destination {
  /** That of the line on which the type will start. */
  indent: string;
  step: string;
  /** Nothing will stand before the type on that line. */
  startsLine?: boolean;
}

/** Moves the later lines of a type. They keep their places relative to each other. */
export function reindentType(source: string, span: Span, { indent, step, startsLine }: Destination): Edit[] {
  const { least = "", isBlock, gaps } = linesOfType(source, span);
  const isFlush = isBlock || (startsLine && "|&".includes(source[span.start]!));
  return gaps.flatMap((gap) => shiftLines(source, gap, least, isFlush ? indent : indent + step));
}

/** Takes text out, with the space after it, or with its lines if it has them to itself. */
export function erase(source: string, span: Span): Edit {
  let [start, end] = [span.start, span.end];
  while (source[start - 1] === " " || source[start - 1] === "\t") start--;
  while (source[end] === " " || source[end] === "\t") end++;
  const before = /(?:\r\n?|\n|^\ufeff?)$/.exec(source.slice(Math.max(0, start - 2), start))?.[0];
  const after = /^(?:\r\n?|\n|$)/.exec(source.slice(end, end + 2))?.[0];
  if (after === undefined) {
    // A line break inside a comment can be all that ends the statement before it.
    const text = before === undefined && hasLineBreak(textOf(source, span)) ? "\n" : "";
    return { start: span.start, end, text };
  }
  if (before === undefined) return { start, end, text: "" };
  return hasLineBreak(before)
    ? { start: start - before.length, end, text: "" }
    : { start, end: end + after.length, text: "" };
}
