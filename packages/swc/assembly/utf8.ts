// SWC counts UTF-8 bytes, and the core counts UTF-16 units.
import { Bytes, endOf, lengthOf, startOf } from "./bytes";

// Diagnostics come mostly in order, so each search goes on from the last.
let bytesPassed: usize = 0;
let unitsPassed: u32 = 0;

/** The byte offset for a UTF-16 offset. It is always inside the source and between two characters. */
export function byteOffsetOf(source: Bytes, offset: u32): u32 {
  const start = startOf(source);
  while (unitsPassed > offset) unitsPassed -= unitsOf(load<u8>(start + --bytesPassed));
  while (bytesPassed < lengthOf(source)) {
    const units = unitsOf(load<u8>(start + bytesPassed));
    if (unitsPassed + units > offset) break;
    unitsPassed += units;
    bytesPassed++;
  }
  return bytesPassed as u32;
}

/** A character's first byte stands for all its units. */
function unitsOf(byte: u32): u32 {
  return byte >= 0xf0 ? 2 : (byte & 0xc0) == 0x80 ? 0 : 1;
}

/** QuickJS encodes a lone surrogate like a character, and SWC aborts on one. U+FFFD is as long. */
export function replaceSurrogates(text: Bytes): void {
  for (let at = startOf(text); at + 2 < endOf(text); at++) {
    if (load<u8>(at) != 0xed || load<u8>(at, 1) < 0xa0) continue;
    store<u8>(at, 0xef);
    store<u8>(at, 0xbf, 1);
    store<u8>(at, 0xbd, 2);
  }
}
