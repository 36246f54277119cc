import { lineEnd } from "../../locate/characters";
import type { Span } from "../../model";
import type { Excerpt, Part, Replacement } from "../../resolve/tree";
import { inSourceOrder } from "../../spans";
import { Writer } from "../writer";
import { type Edit, erase, fits, indentAt, reindentType, shiftLines, type Style } from "./style";
import { tagRemovals } from "./tags";

/** Writes lines for people: it knows how full the line is, and indents what it copies to suit. */
export class Page {
  /** That of the current line. */
  indent: string;
  private line: string;
  /** Comments that wait for the end of the line. */
  private waiting: Span[] = [];

  constructor(
    private readonly source: string,
    private readonly writer: Writer,
    readonly style: Style,
    start: number,
  ) {
    this.line = this.indent = indentAt(source, start);
  }

  /** Whether these would fit on the rest of the line. */
  holds(text: string): boolean {
    return fits(this.line + text);
  }

  textOf(parts: readonly Part[]): string {
    const scratch = new Writer(this.source);
    scratch.parts(parts);
    return scratch.text;
  }

  write(...parts: Part[]): Span {
    const start = this.writer.length;
    for (const part of parts)
      this.put(typeof part !== "string" && part.kind === "excerpt" ? this.moved(part) : part);
    return { start, end: this.writer.length };
  }

  /** Starts a line, below these comments. */
  newLine(indent: string, comments: Span[] = []): void {
    for (const comment of comments) {
      this.newLine(indent);
      this.comment(comment);
    }
    this.flush();
    this.put(this.style.lineEnd + indent);
    this.indent = indent;
  }

  atLineEnd(comments: Span[] = []): void {
    this.waiting.push(...comments);
  }

  /** Call last. The source goes on from `offset`, and must not end up in a line comment. */
  finish(offset: number, indent: string): void {
    const isFollowed = this.source.slice(offset, lineEnd(this.source, offset)).trim() !== "";
    if (this.waiting.length > 0 && isFollowed) this.newLine(indent);
    else this.flush();
  }

  private flush(): void {
    let isClosed = false;
    for (const comment of this.waiting.splice(0)) {
      this.put(isClosed ? this.style.lineEnd + this.indent : " ");
      this.comment(comment);
      isClosed = this.source.startsWith("//", comment.start);
    }
  }

  private comment({ start, end }: Span): void {
    const { source } = this;
    const excerpt: Excerpt = { kind: "excerpt", start, end, echo: false, replacements: [] };
    const moves = shiftLines(source, excerpt, indentAt(source, start), this.indent);
    this.put(edited(edited(excerpt, tagRemovals(source, excerpt)), moves));
  }

  private moved(excerpt: Excerpt): Excerpt {
    if (excerpt.echo) return excerpt;
    const { source, indent } = this;
    const kept = { ...excerpt, replacements: excerpt.replacements.filter(({ parts }) => !isBlank(parts)) };
    const erasures = excerpt.replacements
      .filter(({ parts }) => isBlank(parts))
      .map((each) => erase(source, each));
    const moves = reindentType(source, excerpt, {
      indent,
      step: this.style.step,
      startsLine: this.line === indent,
    });
    return edited(edited(kept, erasures), moves);
  }

  private put(part: Part): void {
    const text = this.textOf([part]);
    const lineStart = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    this.line = lineStart > 0 ? text.slice(lineStart) : this.line + text;
    this.writer.parts([part]);
  }
}

/** What is left of a property that vanishes: only its line breaks. */
export const isBlank = (parts: Part[]) =>
  parts.every((part) => typeof part === "string" && part.trim() === "");

export const asReplacement = ({ start, end, text }: Edit): Replacement => ({ start, end, parts: [text] });

/** Adds the edits, in source order, but for those within something that is already replaced. */
function edited(excerpt: Excerpt, edits: Edit[]): Excerpt {
  const replacements: Replacement[] = [];
  for (const each of [...excerpt.replacements, ...edits.map(asReplacement)].sort(inSourceOrder)) {
    const start = Math.max(each.start, replacements.at(-1)?.end ?? 0);
    if (start === each.start) replacements.push(each);
    else if (start < each.end) replacements.push({ ...each, start });
  }
  return { ...excerpt, replacements };
}
