// Says whether a file is worth starting the engine for. Like the core's screen, it may say yes wrongly and
// never no. It looks for two aliases with one name in one block, `infer` in an alias's constraint, and `vanish`.
import { Bytes, bytesAt, endOf, lengthOf, NONE, spells, startOf } from "./bytes";
import { Char } from "./char";
import { currentBlock, cursor, isAsciiWordByte, nextToken, startLexing, Token, word } from "./lexer";
import { addName, forgetNames } from "./name-set";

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

export function mayNeedLowering(source: Bytes, mayHoldJsx: bool): bool {
  if (!findsAnywhere(source)) return false;
  return (mayHoldJsx && closesAnElement(source)) || findsInCode(source);
}

/** The quick pass. It takes every `type` for the keyword, even in a comment, and the file for one block. */
function findsAnywhere(source: Bytes): bool {
  forgetNames();
  const end = endOf(source);
  // Text like `type /* type /* ...` would be read again and again.
  let budget = (lengthOf(source) as i64) * 8;
  for (let at = startOf(source); at + 4 <= end; at++) {
    const four = load<u32>(at);
    if (four != TYPE && four != VANI) continue;
    if (at > startOf(source) && isAsciiWordByte(load<u8>(at - 1))) continue;

    restart(bytesAt(at, end - at));
    do {
      if (isFinding(nextToken())) return true;
    } while (followsType || aliasName || angles);
    budget -= (cursor - at) as i64;
    if (budget < 0) return true;
  }
  return false;
}

/** The second look, which knows blocks and passes over comments and literals. */
function findsInCode(source: Bytes): bool {
  forgetNames();
  restart(source);
  for (let token = nextToken(); token != Token.End; token = nextToken()) {
    if (token == Token.Unsure || isFinding(token)) return true;
  }
  return false;
}

/** JSX text can hold anything, so the lexer can't be trusted with it. */
function closesAnElement(source: Bytes): bool {
  for (let at = startOf(source) + 1; at + 1 < endOf(source); at++) {
    if (load<u8>(at) != Char.Slash) continue;
    if (load<u8>(at - 1) == Char.Less || load<u8>(at + 1) == Char.Greater) return true;
  }
  return false;
}

function restart(text: Bytes): void {
  startLexing(text);
  followsType = false;
  aliasName = NONE;
  angles = 0;
}

function isFinding(token: i32): bool {
  const isWord = token == Token.Word;
  const name = aliasName;
  // An escape can spell any name: `type \u0041`.
  if (token == Char.Backslash && (followsType || name)) return true;
  aliasName = isWord && followsType ? word : NONE;
  followsType = isWord && spells(word, "type");

  if (isWord) return spells(word, "vanish") || (angles > 0 && !inDefault && spells(word, "infer"));
  if (name && (token == Char.Equals || token == Char.Less)) {
    angles = token == Char.Less ? 1 : 0;
    brackets = 0;
    inDefault = false;
    return !addName(currentBlock(), name);
  }
  if (angles) followParameters(token);
  return false;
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
