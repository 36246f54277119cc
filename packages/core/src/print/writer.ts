import { LINE_BREAK } from "../lines";
import type { Segment } from "../mapping";
import type { Span } from "../model";
import type { Excerpt, Part } from "../resolve/tree";

export type Piece = Omit<Segment, "lowered"> & { text: string };

/** Builds the lowered text, and a segment for every character of it. */
export class Writer {
  readonly segments: Segment[] = [];
  length = 0;
  /** Where generated text is blamed. */
  blame: Span = { start: 0, end: 0 };
  private readonly chunks: string[] = [];
  private recorded: Piece[] | undefined;

  constructor(private readonly source: string) {}

  get text(): string {
    return this.chunks.join("");
  }

  generate(text: string): void {
    this.add("generated", text, this.blame);
  }

  copy(span: Span, echo = false): void {
    this.add("copy", this.source.slice(span.start, span.end), span, echo);
  }

  /** One identifier, which stands for the one at `span`. */
  name(text: string, span: Span, echo = false): void {
    this.add(text === this.source.slice(span.start, span.end) ? "copy" : "name", text, span, echo);
  }

  parts(parts: readonly Part[], echo = false): void {
    for (const part of parts) {
      if (typeof part === "string") this.generate(echo ? part.replace(LINE_BREAK, "") : part);
      else if (part.kind === "excerpt") this.excerpt(part);
      else if (part.generated) this.add("generated", part.text, part.source);
      else this.name(part.text, part.source, echo);
    }
  }

  /** The result of `write`, and all that it added. */
  recording<Result>(write: () => Result): [Result, Piece[]] {
    const pieces = (this.recorded = []);
    const result = write();
    this.recorded = undefined;
    return [result, pieces];
  }

  private excerpt({ start, end, replacements, echo }: Excerpt): void {
    const { blame } = this;
    let at = start;
    for (const replacement of replacements) {
      this.stretch(at, replacement.start, echo);
      this.blame = replacement;
      this.parts(replacement.parts, echo);
      at = replacement.end;
    }
    this.stretch(at, end, echo);
    this.blame = blame;
  }

  private stretch(start: number, end: number, echo: boolean): void {
    let at = start;
    if (echo) {
      for (const { 0: text, index } of this.source.slice(start, end).matchAll(/\s*[\n\r\u2028\u2029]\s*/g)) {
        const span = { start: start + index, end: start + index + text.length };
        this.copy({ start: at, end: span.start }, echo);
        this.add("generated", " ", span);
        at = span.end;
      }
    }
    this.copy({ start: at, end }, echo);
  }

  add(kind: Segment["kind"], text: string, { start, end }: Span, echo = false): void {
    if (text === "") return;
    const last = this.segments.at(-1);
    // A lone CR and an LF from elsewhere would count as one line break.
    const isSplitPair = kind === "copy" && last?.kind === "copy" && last.source.end === start;
    if (text[0] === "\n" && !isSplitPair && this.chunks.at(-1)?.endsWith("\r")) {
      this.generate(" ");
      return this.add(kind, text, { start, end }, echo);
    }
    const lowered = { start: this.length, end: (this.length += text.length) };
    this.chunks.push(text);
    this.recorded?.push({ kind, text, source: { start, end }, echo });
    const continues =
      last?.kind === kind &&
      (kind === "copy"
        ? last.source.end === start && last.echo === echo
        : kind === "generated" && last.source.start === start && last.source.end === end);
    if (continues) {
      last.lowered.end = lowered.end;
      last.source.end = end;
    } else this.segments.push({ kind, lowered, source: { start, end }, echo });
  }
}
