import { LINE_BREAK } from "../lines";
import type { Group, Span } from "../model";
import { inSourceOrder, within } from "../spans";
import { asReplacement } from "./readable/page";
import { holdsOnlyTags, tagRemovals } from "./readable/tags";
import type { Writer } from "./writer";

/** The group's own indentation, and one level more. */
export function indentationOf(source: string, { start, end }: Span): { indent: string; unit: string } {
  let lineStart = start;
  while (/[ \t]/.test(source[lineStart - 1] ?? "")) lineStart--;
  const indent =
    lineStart === 0 || /[\n\r]/.test(source[lineStart - 1]!) ? source.slice(lineStart, start) : "";
  const hasTabs = indent.includes("\t") || /\n\t/.test(source.slice(start, end + 200));
  return { indent, unit: hasTabs ? "\t" : "  " };
}

/**
 * Lays the lowered group over the lines of the original. Each alias owns the stretch from the end of the one
 * before it to its own end. Its comments and line breaks are written as the output passes them, each exactly
 * once, so the group keeps its height and a `@ts-expect-error` stays above the text that it was written for.
 */
export class Layout {
  /** The comments, and the excerpts that bring their own comments and line breaks. */
  private readonly obstacles: (Span & { isComment?: boolean })[];
  private readonly stretchStarts = new Map<Span, number>();
  private readonly indent: string;
  /** What is left of the open stretch. */
  private rest: Span = { start: 0, end: 0 };
  /** Space that is written only if text follows on the same line. */
  private pending = "";
  private atLineStart = false;

  constructor(
    private readonly source: string,
    private readonly writer: Writer,
    group: Group,
    verbatim: Span[],
    private readonly dropsTags: boolean,
  ) {
    this.obstacles = [...verbatim, ...group.comments.map((each) => ({ ...each, isComment: true }))].sort(
      inSourceOrder,
    );
    let start = group.start;
    for (const alias of [...group.overloads, ...group.unreadable].sort(inSourceOrder)) {
      this.stretchStarts.set(alias, start);
      start = alias.end;
    }
    const { indent, unit } = indentationOf(source, group);
    this.indent = indent;
    this.unit = unit;
  }

  /** One level of indentation. */
  private readonly unit: string;
  /** How far new lines are indented beyond the group. */
  depth = 0;

  /** Finishes the open stretch, and goes to the start of this alias. */
  open(alias: Span): void {
    const start = this.stretchStarts.get(alias);
    if (start === undefined) return;
    this.stretchStarts.delete(alias);
    this.finish();
    this.rest = { start, end: alias.end };
    this.advance(alias.start);
  }

  finish(): void {
    this.advance(this.rest.end);
  }

  /** Ends the open stretch at `offset`, because the caller copies the remainder. */
  skipFrom(offset: number): void {
    this.rest = { start: offset, end: offset };
  }

  /** Writes the comments and line breaks up to `offset`, if that lies ahead in the open stretch. */
  advance(offset: number): void {
    if (offset <= this.rest.start || offset > this.rest.end) return;
    let at = this.rest.start;
    for (const obstacle of within(this.obstacles, { start: at, end: offset })) {
      if (obstacle.start < at) continue;
      this.writeBreaks(at, obstacle.start);
      if (obstacle.isComment) this.writeComment(obstacle);
      at = obstacle.end;
    }
    this.writeBreaks(at, offset);
    this.rest.start = offset;
  }

  space(): void {
    this.pending = " ";
  }

  /** Call before any text. */
  settle(): void {
    this.writer.generate(this.atLineStart ? this.indent + this.unit.repeat(this.depth) : this.pending);
    this.pending = "";
    this.atLineStart = false;
  }

  private writeBreaks(start: number, end: number): void {
    for (const [text] of this.source.slice(start, end).matchAll(LINE_BREAK)) {
      // A lone CR and a later LF would count as one line break.
      this.writer.generate(text === "\r" ? "\r " : text);
      this.atLineStart = true;
    }
  }

  private writeComment(comment: Span): void {
    const { source, dropsTags } = this;
    if (dropsTags && holdsOnlyTags(source, comment)) return;
    const replacements = dropsTags ? tagRemovals(source, comment).map(asReplacement) : [];
    this.space();
    this.settle();
    this.writer.parts([{ kind: "excerpt", ...comment, replacements, echo: false }]);
    this.space();
  }
}
