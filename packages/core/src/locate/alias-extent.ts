import { LIMITS } from "../limits";
import type { Span } from "../model";
import { hasLineBreak, isWordCharacter, matchEnd } from "./characters";
import { TypeTokens } from "./type-tokens";

export interface AliasExtent {
  end: number;
  /** The most brackets open at once. */
  nesting: number;
  /** `infer` occurs in the parameter list. */
  infers: boolean;
}

const FAR_TOO_DEEP = 20 * LIMITS.nesting;

const words = (text: string) => new Set(text.split(" "));
const NEEDS_OPERAND = words("abstract asserts extends import infer is keyof new readonly typeof unique");
const CONTINUES = words("| & ? : . => = ; extends");
const NEXT_STATEMENT =
  /(?:export|declare|type|interface|import|const|let|var|function|class|enum|namespace)[ \t]+(?!(?:extends|in|is|as)\b)[\w${*\u0080-\uffff]/y;

/** Finds the end of an alias from the end of its name, with or without a semicolon, whole or half typed. */
export function measureAlias(source: string, nameEnd: number, comments: Span[]): AliasExtent {
  const tokens = new TypeTokens(source, nameEnd, comments);
  const extent = { end: nameEnd, nesting: 0, infers: false };
  let previous = "";
  let beforePrevious = "";
  let inBody = false;
  // After the `>` of `Box<T>` a type is complete. After that of `<T>(x: T) => T` it is not.
  let isArgumentList = true;

  /** Whether a type could end with the previous token. */
  function endsType(): boolean {
    if (previous === "" || previous === ">") return isArgumentList;
    if (NEEDS_OPERAND.has(previous)) return beforePrevious === ".";
    return isWordCharacter(previous[0]!) || ")]}\"'`".includes(previous.at(-1)!);
  }

  for (const { open } = tokens; ;) {
    const depth = open.length;
    const inBraces = open[depth - 1] === "{";
    const token = tokens.next();
    if (token === "" || (token === "}" && tokens.unmatched)) break;
    if (
      previous !== "" &&
      tokens.start > extent.end &&
      hasLineBreak(source.slice(extent.end, tokens.start))
    ) {
      if (depth === 0 && endsType() && !CONTINUES.has(token)) break;
      const isConstParameter = token === "const" && (previous === "<" || previous === ",");
      if (!isConstParameter && matchEnd(NEXT_STATEMENT, source, tokens.start) > tokens.start) break;
    }

    extent.end = tokens.end;
    if (open.length > extent.nesting) extent.nesting = open.length;
    // Far past the limit the alias is refused whatever follows, and looking for openers would get slow.
    if ((token === ";" && !inBraces) || open.length > FAR_TOO_DEEP) break;
    if (token === "=" && depth === 0) inBody = true;
    if (token === "infer" && !inBody) extent.infers = true;
    if (token === "<" && depth === 0) isArgumentList = endsType();
    beforePrevious = previous;
    previous = token;
  }
  while ((comments.at(-1)?.start ?? -1) >= extent.end) comments.pop();
  return extent;
}
