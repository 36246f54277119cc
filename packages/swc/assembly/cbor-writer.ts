// Writes CBOR (RFC 8949), one message at a time.
import { Bytes, bytesAt, lengthOf, startOf } from "./bytes";
import { Major } from "./cbor-major";
import { allocate } from "./heap";
import { replaceSurrogates } from "./utf8";

/** Room for the heads of any one message. */
const HEADS: usize = 128;

let start: usize = 0;
let cursor: usize = 0;

/** `textLength` is that of all the strings in the message. False when memory has run out. */
export function startWriting(textLength: usize): bool {
  cursor = start = allocate(HEADS + textLength);
  return start != 0;
}

export function written(): Bytes {
  return bytesAt(start, cursor - start);
}

/** Writes a number, a tag, or the length of the array that follows. */
export function writeHead(major: Major, argument: u32): void {
  const size: u32 = argument < 24 ? 0 : argument <= 0xff ? 1 : argument <= 0xffff ? 2 : 4;
  store<u8>(cursor++, ((major as u32) << 5) | (size ? 24 + ctz(size) : argument));
  for (let left = size; left > 0; left--) store<u8>(cursor++, argument >> (8 * (left - 1)));
}

export function writeText(text: Bytes): void {
  writeHead(Major.Text, lengthOf(text) as u32);
  writeBytes(text);
  replaceSurrogates(bytesAt(cursor - lengthOf(text), lengthOf(text)));
}

/** Writes all or part of a string's content, after its head. */
export function writeBytes(bytes: Bytes): void {
  memory.copy(cursor, startOf(bytes), lengthOf(bytes));
  cursor += lengthOf(bytes);
}
