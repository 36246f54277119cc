/**
 * Finds a file's type aliases without parsing it. The scan jumps between the few characters that can start
 * a comment, literal or block, so it survives syntax errors and syntax newer than the parser, and nested
 * blocks cost it no stack. A JavaScript tokenizer won't do: it takes `<T>(x: T) => T` in a `.tsx` for JSX.
 */
import type { Span } from "../model";
import { type AliasExtent, measureAlias } from "./alias-extent";
import * as characters from "./characters";
import { JsxSkipper } from "./jsx";
import { LookBack } from "./look-back";
import { TypeTokens } from "./type-tokens";

/** The span runs from the first modifier to the semicolon, if there is one. */
export interface AliasSite extends Span, AliasExtent {
  name: string;
  nameSpan: Span;
  /** Where the word `type` starts. */
  keyword: number;
  exported: boolean;
  declared: boolean;
  block?: Span;
  /** The end of the token before the alias. */
  follows: number;
}

/** Each list is in source order. */
export interface Outline {
  aliases: AliasSite[];
  /** Braces in code, outside the aliases. */
  blocks: Span[];
  comments: Span[];
}

const STOP = /[{}'"`/]|\btype\b/g;
const STOP_WITH_JSX = /[{}'"`/<]|\btype\b/g;
const REGEX_STOP = /[/\\[\]\n\r]/g;
const OPERATOR_AFTER_NAME = /^(?:as|extends|in|instanceof|is|of|satisfies)$/;
const DEEPEST_JSX = 200;

export const mayHoldJsx = (fileName: string) => !/\.[cm]?ts$/i.test(fileName);

export function locate(source: string, fileName: string): Outline {
  const outline: Outline = { aliases: [], blocks: [], comments: [] };
  const { aliases, blocks, comments } = outline;
  const lookBack = new LookBack(source, comments);
  const stops = mayHoldJsx(fileName) ? STOP_WITH_JSX : STOP;
  const jsx = new JsxSkipper(source, scanContainer);
  let jsxDepth = 0;
  // A line on which a regular expression did not close is not searched for another, to keep the scan linear.
  let noRegexBefore = 0;

  const shebang = /^\ufeff?#!/.test(source) ? characters.lineEnd(source, 0) : 0;
  if (shebang) comments.push({ start: 0, end: shebang });
  scanCode(shebang, false);
  return outline;

  /** To the end of the file, or in a JSX container to its closing brace. */
  function scanCode(from: number, inContainer: boolean): number | undefined {
    const open: (Span | "template")[] = [];
    for (let at = from, stop; (stop = characters.findFrom(stops, source, at));) {
      const { 0: text, index } = stop;
      at = index + text.length;
      if (text === "{") {
        const block = { start: index, end: source.length };
        open.push(block);
        blocks.push(block);
      } else if (text === "}" || text === "`") {
        const closed = text === "}" ? open.pop() : "template";
        if (closed === "template") {
          const part = characters.templatePartEnd(source, index);
          if (part.opens) open.push("template");
          at = part.end;
        } else if (closed) closed.end = at;
        else if (inContainer) return at;
      } else if (text === "type") {
        const block = open.at(-1);
        if (block !== "template") at = readAlias(index, block) ?? at;
      } else if (text === "/") at = skipSlash(index);
      else if (text === "<") at = skipJsx(index) ?? at;
      else at = characters.stringEnd(source, index);
    }
    return undefined;
  }

  function scanContainer(from: number): number | undefined {
    if (jsxDepth >= DEEPEST_JSX) return undefined;
    jsxDepth++;
    const end = scanCode(from, true);
    jsxDepth--;
    return end;
  }

  function expectsOperand(at: number): boolean {
    return aliases.at(-1)?.end === lookBack.tokenEnd(at) || lookBack.expectsOperand(at);
  }

  function skipJsx(at: number): number | undefined {
    if (!expectsOperand(at)) return undefined;
    const lengths = [aliases.length, blocks.length, comments.length] as const;
    const end = jsx.elementEnd(at);
    if (end === undefined) [aliases.length, blocks.length, comments.length] = lengths;
    return end;
  }

  function skipSlash(start: number): number {
    const end = characters.commentEnd(source, start);
    if (end > start) {
      comments.push({ start, end });
      return end;
    }
    if (start < noRegexBefore || !expectsOperand(start)) return start + 1;
    let inClass = false;
    for (let at = start + 1, stop; (stop = characters.findFrom(REGEX_STOP, source, at));) {
      at = stop.index + (stop[0] === "\\" ? 2 : 1);
      if (stop[0] === "\n" || stop[0] === "\r") break;
      if (stop[0] === "/" && !inClass) return at;
      if (stop[0] === "[" || stop[0] === "]") inClass = stop[0] === "[";
    }
    noRegexBefore = characters.lineEnd(source, start);
    return start + 1;
  }

  /** Records the alias whose `type` is at `keyword`, if it is one, and returns its end. */
  function readAlias(keyword: number, block: Span | undefined): number | undefined {
    const inner: Span[] = [];
    const tokens = new TypeTokens(source, keyword, inner);
    if (tokens.next() !== "type" || lookBack.keyword(tokens.end) !== "type") return undefined;
    const spelling = tokens.next();
    const nameSpan = { start: tokens.start, end: tokens.end };
    if (!/^(?:[a-z_$\\]|[^\0-\x7f])/i.test(spelling)) return undefined;
    if (characters.hasLineBreak(source.slice(keyword, nameSpan.start))) return undefined;
    const afterName = tokens.next();
    if (afterName !== "=" && (afterName !== "<" || OPERATOR_AFTER_NAME.test(spelling))) return undefined;

    let start = keyword;
    let follows = lookBack.tokenEnd(start);
    if (lookBack.keyword(follows) === "import") return undefined;
    const takeModifier = (word: string) => {
      if (lookBack.keyword(follows) !== word) return false;
      if (word === "declare" && characters.hasLineBreak(source.slice(follows, start))) return false;
      start = follows - word.length;
      follows = lookBack.tokenEnd(start);
      return true;
    };
    const declared = takeModifier("declare");
    const exported = takeModifier("export");

    comments.push(...inner.filter(({ end }) => end <= nameSpan.start));
    const extent = measureAlias(source, nameSpan.end, comments);
    const name = characters.decodeName(spelling);
    aliases.push({ start, name, nameSpan, keyword, exported, declared, block, follows, ...extent });
    return extent.end;
  }
}
