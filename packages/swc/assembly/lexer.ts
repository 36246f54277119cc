// Splits TypeScript into words, literals and single marks, for the screen. Where only a parser could tell
// what comes next, it says so instead of guessing.
import { Bytes, bytesAt, endOf, findByte, spells, spellsOneOf, startOf } from "./bytes";
import { Char } from "./char";

/** Any other mark is its `Char`. The `${` and `}` of a template count as braces. */
export const enum Token {
  End = -1,
  Unsure = -2,
  Word = -3,
  Literal = -4,
  Arrow = -5,
  /** What comes before the first token. */
  Start = -6,
  /** The keyword `return`. */
  Return = -7,
}

const MAX_DEPTH = 256;
/** For each open brace, its address times two, plus one in a template. */
const BRACES = memory.data(MAX_DEPTH * 8, 8);

/** For each open parenthesis or square bracket, whether it may hold the condition of a statement. */
const PARENS = memory.data(MAX_DEPTH);

const BEFORE_OPERAND =
  "await case default delete do else extends in instanceof new of throw typeof void yield ";
const BEFORE_CONDITION = "await for if while with ";

/** The addresses of the last token and after it. */
export let tokenStart: usize = 0;
export let cursor: usize = 0;
/** The text of the last word. */
export let word: Bytes = 0;
/** The token before the last, and the address after it. */
export let previous: i32 = Token.Start;
export let previousEnd: usize = 0;
let last: i32 = Token.Start;
let end: usize = 0;
let depth = 0;
let parens = 0;
let resumesTemplate = false;
let watchesForJsx = false;

/** JSX text can hold anything, so with `mayHoldJsx` a `<` that may open an element is `Unsure`. */
export function startLexing(text: Bytes, mayHoldJsx: bool): void {
  cursor = startOf(text);
  end = endOf(text);
  depth = parens = 0;
  last = Token.Start;
  resumesTemplate = false;
  watchesForJsx = mayHoldJsx;
  if (peek(0) == Char.Hash && peek(1) == Char.Bang) cursor = endOfLine(cursor);
}

export function isOutsideBrackets(): bool {
  return !depth && !parens;
}

export function startsLine(): bool {
  for (let at = previousEnd; at < tokenStart; at++) if (isLineBreak(at)) return true;
  return false;
}

/** A number that is the same for two tokens just when the same braces hold them. */
export function currentBlock(): u64 {
  return depth ? load<u64>(BRACES + (depth - 1) * 8) : 0;
}

export function nextToken(): i32 {
  previous = last;
  previousEnd = tokenStart = cursor;
  return (last = resumesTemplate ? readTemplate() : readToken());
}

export function isAsciiWordByte(byte: i32): bool {
  const lower = byte | 0x20;
  if (lower >= Char.LowerA && lower <= Char.LowerZ) return true;
  return (byte >= Char.Zero && byte <= Char.Nine) || byte == Char.Underscore || byte == Char.Dollar;
}

function peek(offset: usize): i32 {
  return cursor + offset < end ? load<u8>(cursor + offset) : Token.End;
}

function readToken(): i32 {
  skipTrivia();
  tokenStart = cursor;
  const byte = peek(0);
  if (byte == Token.End) return Token.End;
  if (byte >= 0x80 || isAsciiWordByte(byte)) return readWord();
  cursor++;
  if (byte == Char.DoubleQuote || byte == Char.Quote) return readString(byte);
  if (byte == Char.Backtick) return readTemplate();
  if (byte == Char.Slash) return readSlash();
  if (byte == Char.OpenBrace) return openBrace(false);
  if (byte == Char.CloseBrace) return closeBrace();
  if (byte == Char.OpenParen || byte == Char.OpenBracket) return openParen(byte);
  if (byte == Char.CloseParen || byte == Char.CloseBracket) return closeParen(byte);
  if (byte == Char.Less && watchesForJsx && !followsOperand()) return Token.Unsure;
  if (byte != Char.Equals || peek(0) != Char.Greater) return byte;
  cursor++;
  return Token.Arrow;
}

function skipTrivia(): void {
  while (cursor < end) {
    const space = lengthOfSpace();
    if (space) cursor += space;
    else if (peek(0) != Char.Slash) return;
    else if (peek(1) == Char.Slash) cursor = endOfLine(cursor);
    else if (peek(1) == Char.Star) skipBlockComment();
    else return;
  }
}

function skipBlockComment(): void {
  let slash = findByte(Char.Slash, cursor + 3, end);
  while (slash < end && load<u8>(slash - 1) != Char.Star) slash = findByte(Char.Slash, slash + 1, end);
  cursor = min(slash + 1, end);
}

/** The bytes of the space or line break at the cursor, or 0. */
function lengthOfSpace(): usize {
  const byte = peek(0);
  if (byte < 0x80) return byte <= Char.Space ? 1 : 0;
  if (byte == 0xc2) return peek(1) == 0x85 || peek(1) == 0xa0 ? 2 : 0;
  if ((byte & 0xf0) != 0xe0) return 0;
  const point = ((byte & 0xf) << 12) | ((peek(1) & 0x3f) << 6) | (peek(2) & 0x3f);
  if ((point >= 0x2000 && point <= 0x200b) || point == 0x2028 || point == 0x2029) return 3;
  return point == 0x1680 || point == 0x202f || point == 0x205f || point == 0x3000 || point == 0xfeff ? 3 : 0;
}

function isLineBreak(at: usize): bool {
  const byte = load<u8>(at);
  if (byte != 0xe2) return byte == Char.LineFeed || byte == Char.CarriageReturn;
  return at + 2 < end && load<u8>(at, 1) == 0x80 && (load<u8>(at, 2) & 0xfe) == 0xa8;
}

function endOfLine(at: usize): usize {
  while (at < end && !isLineBreak(at)) at++;
  return at;
}

/** A number is a word too. */
function readWord(): i32 {
  const start = cursor;
  let at = start;
  while (at < end && isAsciiWordByte(load<u8>(at))) at++;
  cursor = at;
  while (isAsciiWordByte(peek(0)) || (peek(0) >= 0x80 && !lengthOfSpace())) cursor++;
  word = bytesAt(start, cursor - start);
  const isProperty = previous == Char.Dot || previous == Char.Hash;
  return !isProperty && spells(word, "return") ? Token.Return : Token.Word;
}

function readString(quote: i32): i32 {
  for (; cursor < end && peek(0) != Char.LineFeed; cursor++) {
    if (peek(0) == Char.Backslash)
      cursor += peek(1) == Char.CarriageReturn && peek(2) == Char.LineFeed ? 2 : 1;
    else if (peek(0) == quote) return endLiteral();
  }
  return Token.Unsure;
}

function readTemplate(): i32 {
  resumesTemplate = false;
  for (; cursor < end; cursor++) {
    if (peek(0) == Char.Backslash) cursor++;
    else if (peek(0) == Char.Backtick) return endLiteral();
    else if (peek(0) == Char.Dollar && peek(1) == Char.OpenBrace) {
      cursor += 2;
      return openBrace(true);
    }
  }
  return Token.Unsure;
}

function endLiteral(): i32 {
  cursor++;
  return Token.Literal;
}

function readSlash(): i32 {
  if (expectsOperand()) return readRegularExpression();
  if (followsOperand()) return Char.Slash;
  // Only a second slash on the line could make this a regular expression, as in `if (a) /'/.test(b)`.
  for (let at = cursor; at < end && !isLineBreak(at); at++)
    if (load<u8>(at) == Char.Slash) return Token.Unsure;
  return Char.Slash;
}

function expectsOperand(): bool {
  if (previous < 0) return previous == Token.Start || previous == Token.Arrow || previous == Token.Return;
  const marks = "([{,;:=?&|";
  for (let index = 0; index < marks.length; index++) if (marks.charCodeAt(index) == previous) return true;
  return false;
}

/** False when in doubt. After a line break a new statement may start. */
function followsOperand(): bool {
  if (startsLine()) return false;
  if (previous == Token.Word) return !spellsOneOf(word, BEFORE_OPERAND);
  if (previous == Char.CloseParen) return !load<bool>(PARENS + parens);
  return previous == Token.Literal || previous == Char.CloseBracket;
}

function readRegularExpression(): i32 {
  for (let inClass = false; cursor < end && !isLineBreak(cursor); cursor++) {
    if (peek(0) == Char.Backslash) cursor++;
    else if (peek(0) == Char.OpenBracket) inClass = true;
    else if (peek(0) == Char.CloseBracket) inClass = false;
    else if (peek(0) == Char.Slash && !inClass) return endLiteral();
  }
  return Token.Unsure;
}

function openParen(mark: i32): i32 {
  if (parens == MAX_DEPTH) return Token.Unsure;
  store<bool>(PARENS + parens++, previous == Token.Word && spellsOneOf(word, BEFORE_CONDITION));
  return mark;
}

function closeParen(mark: i32): i32 {
  if (!parens) return Token.Unsure;
  parens--;
  return mark;
}

function openBrace(inTemplate: bool): i32 {
  if (depth == MAX_DEPTH) return Token.Unsure;
  store<u64>(BRACES + depth++ * 8, ((cursor as u64) << 1) | (inTemplate as u64));
  return Char.OpenBrace;
}

function closeBrace(): i32 {
  if (!depth) return Token.Unsure;
  resumesTemplate = (currentBlock() & 1) != 0;
  depth--;
  return Char.CloseBrace;
}
