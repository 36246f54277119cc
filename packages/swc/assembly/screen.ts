// Finds what is worth starting the engine for. Like the core's screen, it may say yes wrongly and never no.
// It looks for two aliases with one name in one block, `infer` in an alias's constraint, and `vanish`.
import { Bytes, bytesBetween, endOf, lengthOf, NONE, spells, startOf } from "./bytes";
import { Char } from "./char";
import { canCutBefore, excerptOf } from "./excerpt";
import {
  currentBlock,
  cursor,
  isAsciiWordByte,
  nextToken,
  previousEnd,
  startLexing,
  Token,
  tokenStart,
  word,
} from "./lexer";
import { addName, forgetNames } from "./name-set";

/** A finding is the address from which the core must read, or one of these. */
const NOTHING: usize = 0;
const WHOLE_FILE: usize = usize.MAX_VALUE;

/** Four letters, as one load reads them. */
const TYPE: u32 = 0x65707974;
const VANI: u32 = 0x696e6176;

/** How far the last tokens go towards `type Name`. */
let followsType = false;
let aliasName: Bytes = NONE;
/** In an alias's parameter list: the open angle brackets, and the other brackets open inside them. */
let angles = 0;
let brackets = 0;
let inDefault = false;

/** The part of the source that the core must read, or `NONE`. */
export function screen(source: Bytes, mayHoldJsx: bool): Bytes {
  const horizon = endOfCandidates(source);
  return horizon ? findInCode(source, horizon, mayHoldJsx && closesAnElement(source)) : NONE;
}

/**
 * The quick pass. It takes every `type` for the keyword, even in a comment, and the file for one block.
 * Gives the address after its last finding, or 0.
 */
function endOfCandidates(source: Bytes): usize {
  forgetNames();
  const end = endOf(source);
  let horizon: usize = 0;
  // Text like `type /* type /* ...` would be read again and again.
  let budget = (lengthOf(source) as i64) * 8;
  for (let at = startOf(source); at + 4 <= end; at++) {
    const four = load<u32>(at);
    if (four != TYPE && four != VANI) continue;
    if (at > startOf(source) && isAsciiWordByte(load<u8>(at - 1))) continue;

    restart(bytesBetween(at, end), false);
    do {
      if (findingAt(nextToken(), at)) horizon = max(horizon, cursor);
    } while (followsType || aliasName || angles);
    budget -= (cursor - at) as i64;
    if (budget < 0) return end;
  }
  return horizon;
}

/** The second look, which knows blocks and passes over comments and literals. It finds nothing past `horizon`. */
function findInCode(source: Bytes, horizon: usize, mayHoldJsx: bool): Bytes {
  forgetNames();
  restart(source, mayHoldJsx);
  let cut = startOf(source);
  let start: usize = 0;
  let end: usize = 0;
  for (let token = nextToken(); token != Token.End; token = nextToken()) {
    if (canCutBefore(token)) {
      cut = previousEnd;
      if (start && !end) end = cut;
    }
    if (tokenStart >= horizon && (!start || end || token == Token.Unsure)) break;
    const finding = token == Token.Unsure ? WHOLE_FILE : findingAt(token, cut);
    if (finding == WHOLE_FILE) return source;
    if (finding == NOTHING) continue;
    start = start ? min(start, finding) : finding;
    end = 0;
  }
  return start ? excerptOf(source, start, end || endOf(source)) : NONE;
}

/** Every JSX element ends in one of two ways. */
function closesAnElement(source: Bytes): bool {
  for (let at = startOf(source) + 1; at + 1 < endOf(source); at++) {
    if (load<u8>(at) != Char.Slash) continue;
    if (load<u8>(at - 1) == Char.Less || load<u8>(at + 1) == Char.Greater) return true;
  }
  return false;
}

function restart(text: Bytes, mayHoldJsx: bool): void {
  startLexing(text, mayHoldJsx);
  followsType = false;
  aliasName = NONE;
  angles = 0;
}

/** `cut` is the last place before the token where an excerpt could start. */
function findingAt(token: i32, cut: usize): usize {
  const isWord = token == Token.Word;
  const name = aliasName;
  // An escape can spell any name: `type \u0041`.
  const isEscape = token == Char.Backslash && (followsType || name != NONE);
  aliasName = isWord && followsType ? word : NONE;
  followsType = isWord && spells(word, "type");

  if (isEscape || (isWord && spells(word, "vanish"))) return WHOLE_FILE;
  if (isWord) return angles > 0 && !inDefault && spells(word, "infer") ? cut : NOTHING;
  if (name && (token == Char.Equals || token == Char.Less)) {
    angles = token == Char.Less ? 1 : 0;
    brackets = 0;
    inDefault = false;
    return addName(currentBlock(), name, cut);
  }
  if (angles) followParameters(token);
  return NOTHING;
}

function followParameters(token: i32): void {
  if (token == Token.End || token == Token.Unsure) angles = 0;
  else if (token == Char.OpenParen || token == Char.OpenBracket || token == Char.OpenBrace) brackets++;
  else if (token == Char.CloseParen || token == Char.CloseBracket || token == Char.CloseBrace) brackets--;
  else if (brackets > 0) return;
  else if (token == Char.Less) angles++;
  else if (token == Char.Greater) angles--;
  else if (angles == 1 && (token == Char.Equals || token == Char.Comma)) inDefault = token == Char.Equals;
}
