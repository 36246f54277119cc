import { commentEnd, findFrom, matchEnd, spaceEnd } from "./characters";
import { TypeTokens } from "./type-tokens";

const NAME = /(?:[\w$.:-]|[^\s\0-\x7f])+/y;
const TEXT_STOP = /[<>{}]/g;

/**
 * Skips JSX elements. In a `.tsx` file `<T>(x: T) => T` starts like one, so this tries the text as JSX and
 * gives up where the grammar rules it out: at a `>` or `}` in text, or at a wrong closing tag.
 */
export class JsxSkipper {
  /** Places already known not to start an element. Trying each once keeps the scan linear. */
  private readonly failed = new Set<number>();

  constructor(
    private readonly source: string,
    /** Scans the code after a `{` and returns the end of its `}`. */
    private readonly scanContainer: (from: number) => number | undefined,
  ) {}

  /** The end of the element that starts at `start`, if one does. */
  elementEnd(start: number): number | undefined {
    const { source } = this;
    const open: { name: string; start: number }[] = [];
    let at: number | undefined = start;
    while (at !== undefined && !this.failed.has(at)) {
      const tagStart: number = at;
      const afterBracket = this.triviaEnd(at + 1);
      const closes = source[afterBracket] === "/";
      const nameStart = closes ? this.triviaEnd(afterBracket + 1) : afterBracket;
      const nameEnd = matchEnd(NAME, source, nameStart);
      const name = source.slice(nameStart, nameEnd);
      if (closes && open.at(-1)?.name !== name) break;
      if (!closes) open.push({ name, start: tagStart });

      const tag = this.tagEnd(nameEnd);
      if (!tag) break;
      if (closes || tag.isEmpty) open.pop();
      if (open.length === 0) return tag.end;
      at = this.nextTag(tag.end);
    }
    for (const element of open) this.failed.add(element.start);
    return undefined;
  }

  private tagEnd(nameEnd: number): { end: number; isEmpty: boolean } | undefined {
    const { source } = this;
    let at: number | undefined = this.triviaEnd(nameEnd);
    if (source[at] === "<") at = this.typeArgumentsEnd(at);
    while (at !== undefined) {
      at = this.triviaEnd(at);
      const character: string | undefined = source[at];
      if (character === ">") return { end: at + 1, isEmpty: false };
      if (character === "/") {
        const close = this.triviaEnd(at + 1);
        return source[close] === ">" ? { end: close + 1, isEmpty: true } : undefined;
      }
      let end: number | undefined;
      if (character === "{") end = this.scanContainer(at + 1);
      else if (character === '"' || character === "'") end = source.indexOf(character, at + 1) + 1;
      else end = character === "=" ? at + 1 : matchEnd(NAME, source, at);
      at = end !== undefined && end > at ? end : undefined;
    }
    return undefined;
  }

  private nextTag(from: number): number | undefined {
    for (let at: number | undefined = from; at !== undefined;) {
      const stop = findFrom(TEXT_STOP, this.source, at);
      if (stop?.[0] === "<") return stop.index;
      at = stop?.[0] === "{" ? this.scanContainer(stop.index + 1) : undefined;
    }
    return undefined;
  }

  /** `<List<string> items={all} />` */
  private typeArgumentsEnd(at: number): number | undefined {
    const tokens = new TypeTokens(this.source, at);
    do if (tokens.next() === "" || tokens.unmatched || tokens.depth > 50) return undefined;
    while (tokens.depth > 0);
    return tokens.end;
  }

  private triviaEnd(from: number): number {
    for (let at = spaceEnd(this.source, from); ;) {
      const end = commentEnd(this.source, at);
      if (end === at) return at;
      at = spaceEnd(this.source, end);
    }
  }
}
