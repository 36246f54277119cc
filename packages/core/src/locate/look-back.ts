import { lastAtMost } from "../lines";
import type { Span } from "../model";
import { hasLineBreak, isWordCharacter } from "./characters";

const BEFORE_OPERAND = /^(?:case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void)$/;
const BEFORE_OPERAND_OR_A_NAME = /^(?:await|of|yield)$/;
const CONTROL = /^(?:await|for|if|while|with)$/;
const LONGEST_CONDITION = 2000;

/** Reads backwards from a place in code, so that the scanner needn't look at every token on its way. */
export class LookBack {
  constructor(
    private readonly source: string,
    private readonly comments: readonly Span[],
  ) {}

  /** The end of the token before `at`. */
  tokenEnd(at: number): number {
    const { source, comments } = this;
    let index = lastAtMost(comments.length, (each) => comments[each]!.end, at);
    for (;;) {
      const comment = comments[index];
      if (comment?.end === at) {
        at = comment.start;
        index--;
      } else if (at > 0 && /\s/.test(source[at - 1]!)) at--;
      else return at;
    }
  }

  /** The word that ends at `end`, or "" if there is none or it is a property's name. */
  keyword(end: number): string {
    let start = end;
    while (start > 0 && isWordCharacter(this.source[start - 1]!)) start--;
    const isProperty = /(?:^|[^.])[.#]$/.test(this.source.slice(Math.max(0, start - 2), start));
    return isProperty ? "" : this.source.slice(start, end);
  }

  /** Whether the `/` or `<` at `at` starts an operand (a regular expression, JSX) and is not an operator. */
  expectsOperand(at: number): boolean {
    const { source } = this;
    let end = this.tokenEnd(at);
    // `!` keeps the answer: `a! / 2` divides and `!/a/.test(b)` matches.
    while (source[end - 1] === "!") {
      const before = this.tokenEnd(end - 1);
      if (hasLineBreak(source.slice(before, end))) return true;
      end = before;
    }
    const last = source[end - 1];
    if (last === undefined) return true;
    // Where the grammar allows both, people put a space after an operator and none inside `/a/`.
    const hugs = !/[\s=]/.test(source[at + 1] ?? "");
    if (isWordCharacter(last)) {
      const word = this.keyword(end);
      return BEFORE_OPERAND.test(word) || (hugs && BEFORE_OPERAND_OR_A_NAME.test(word));
    }
    if (last === ")") return this.closesCondition(end);
    if (last === "}" || last === "/") return hugs;
    if (last === ">") return hugs || source[end - 2] === "=";
    if (last === "+" || last === "-" || last === "<") return source[end - 2] !== last && source[at] !== last;
    if (last === ".") return source[end - 2] === ".";
    return !"]\"'`".includes(last);
  }

  /** `if (a) /b/.test(c)` */
  private closesCondition(end: number): boolean {
    for (let at = end - 1, depth = 0; at >= Math.max(0, end - LONGEST_CONDITION); at--) {
      if (this.source[at] === ")") depth++;
      else if (this.source[at] === "(" && --depth === 0) return CONTROL.test(this.keyword(this.tokenEnd(at)));
    }
    return false;
  }
}
