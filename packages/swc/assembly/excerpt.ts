// QuickJS takes longer to scan a file than SWC takes to compile it. So the engine gets an excerpt: the top-level
// statements that hold the screen's findings. The core must make of it what it would make of the whole file.
import { Bytes, bytesBetween, endOf, lengthOf, spells, spellsOneOf, startOf } from "./bytes";
import { Char } from "./char";
import { isOutsideBrackets, previous, startsLine, Token, word } from "./lexer";

/** The core looks this far past a group, to see whether the file indents with tabs. */
const LOOKAHEAD: usize = 600;
/** Well below the core's limit on a file's length, which it can apply only to a whole file. */
const LONGEST_FILE: usize = 1 << 24;

/** Whether the text can be cut before the last token, without parting an alias or changing its indentation. */
export function canCutBefore(token: i32): bool {
  if (token != Token.Word || !isOutsideBrackets()) return false;
  // As in `A.class` and `<const T>`.
  if (previous == Char.Dot || previous == Char.Less || previous == Char.Comma) return false;
  const startsStatement =
    previous == Char.Semicolon ||
    (previous == Char.CloseBrace && spells(word, "type")) ||
    spellsOneOf(word, "export const function class ");
  return startsStatement && startsLine();
}

/** `start` and `end` are cuts. */
export function excerptOf(source: Bytes, start: usize, end: usize): Bytes {
  if (lengthOf(source) > LONGEST_FILE) return source;
  end = min(end + LOOKAHEAD, endOf(source));
  while (end < endOf(source) && (load<u8>(end) & 0xc0) == 0x80) end++;
  return bytesBetween(max(start, startOf(source)), end);
}

/** The core calls its helpers `Group$Role`, and keeps clear of any such name in the whole file. */
export function mayNameAHelper(source: Bytes): bool {
  for (let at = startOf(source); at + 1 < endOf(source); at++) {
    if (load<u8>(at) != Char.Dollar) continue;
    const next = load<u8>(at, 1) as i32;
    if (next >= Char.UpperA && next <= Char.UpperZ) return true;
  }
  return false;
}
