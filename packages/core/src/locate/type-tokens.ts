import type { Span } from "../model";
import { commentEnd, spaceEnd, stringEnd, templatePartEnd, wordEnd } from "./characters";

const OPENER_OF: Record<string, string | undefined> = { ">": "<", ")": "(", "]": "[", "}": "{" };

/** Reads the tokens of a type, where there are no regular expressions and `<` is always a bracket. */
export class TypeTokens implements Span {
  start: number;
  end: number;
  /** The open brackets, outermost first. A template's substitution counts as `${`. */
  readonly open: string[] = [];
  /** The last token was a closing bracket that nothing here opened. */
  unmatched = false;

  constructor(
    private readonly source: string,
    from: number,
    private readonly comments?: Span[],
  ) {
    this.start = this.end = from;
  }

  get depth(): number {
    return this.open.length;
  }

  /** The next token's text, or "" at the end of the source. */
  next(): string {
    const { source } = this;
    let at = spaceEnd(source, this.end);
    for (let end; source[at] === "/" && (end = commentEnd(source, at)) > at; at = spaceEnd(source, end)) {
      this.comments?.push({ start: at, end });
    }
    this.start = at;
    this.unmatched = false;
    this.end = at < source.length ? this.read(at) : at;
    return source.slice(at, this.end);
  }

  private read(at: number): number {
    const { source, open } = this;
    const end = wordEnd(source, at);
    if (end > at) return end;
    const character = source[at]!;
    if (character === '"' || character === "'") return stringEnd(source, at);
    if (character === "`") return this.readTemplatePart(at);
    if (character === "=" && source[at + 1] === ">") return at + 2;

    const opener = OPENER_OF[character];
    if (opener === undefined) {
      if ("<([{".includes(character)) open.push(character);
      return at + 1;
    }
    // In half-typed text a closer also ends the brackets left open inside it, but only `}` ends a brace.
    let index = open.length - 1;
    while (index >= 0 && open[index] !== opener && !open[index]!.endsWith("{")) index--;
    const endsSubstitution = character === "}" && open[index] === "${";
    this.unmatched = !endsSubstitution && open[index] !== opener;
    if (!this.unmatched) open.length = index;
    return endsSubstitution ? this.readTemplatePart(at) : at + 1;
  }

  private readTemplatePart(at: number): number {
    const { end, opens } = templatePartEnd(this.source, at);
    if (opens) this.open.push("${");
    return end;
  }
}
