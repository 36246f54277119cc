import { Char } from "./char";
import { allocate } from "./heap";

/** A run of memory: its address in the low half, its length in the high half. Text in it is UTF-8. */
export type Bytes = u64;

/** No bytes at all, which is not the same as an empty run at some address. */
export const NONE: Bytes = 0;

export function bytesAt(start: usize, length: usize): Bytes {
  return ((length as u64) << 32) | (start as u64);
}

export function bytesBetween(start: usize, end: usize): Bytes {
  return bytesAt(start, end - start);
}

export function startOf(bytes: Bytes): usize {
  return bytes as usize;
}

export function lengthOf(bytes: Bytes): usize {
  return (bytes >> 32) as usize;
}

export function endOf(bytes: Bytes): usize {
  return startOf(bytes) + lengthOf(bytes);
}

/** The address of the first `byte` from `at` on, or `end`. It tests eight bytes at a time. */
export function findByte(byte: i32, at: usize, end: usize): usize {
  const ones = u64.MAX_VALUE / 0xff; // a 1 in each byte
  for (; at + 8 <= end; at += 8) {
    const zeroWhereEqual = load<u64>(at) ^ (ones * byte);
    const found = (zeroWhereEqual - ones) & ~zeroWhereEqual & (ones << 7);
    if (found) return at + ((ctz(found) >> 3) as usize);
  }
  while (at < end && (load<u8>(at) as i32) != byte) at++;
  return min(at, end);
}

/** The bytes of an ASCII literal, which AssemblyScript holds as UTF-16. */
export function ascii(literal: string): Bytes {
  const start = allocate(literal.length);
  for (let index = 0; index < literal.length; index++) store<u8>(start + index, literal.charCodeAt(index));
  return bytesAt(start, literal.length);
}

export function join(first: Bytes, second: Bytes): Bytes {
  const start = allocate(lengthOf(first) + lengthOf(second));
  if (!start) return first;
  memory.copy(start, startOf(first), lengthOf(first));
  memory.copy(start + lengthOf(first), startOf(second), lengthOf(second));
  return bytesAt(start, lengthOf(first) + lengthOf(second));
}

/** Whether the bytes spell an ASCII literal. */
export function spells(bytes: Bytes, literal: string): bool {
  if (lengthOf(bytes) != (literal.length as usize)) return false;
  for (let index = 0; index < literal.length; index++) {
    if ((load<u8>(startOf(bytes) + index) as i32) != literal.charCodeAt(index)) return false;
  }
  return true;
}

/** Whether the bytes spell one of `words`, each of which ends in a space. */
export function spellsOneOf(bytes: Bytes, words: string): bool {
  for (let index = 0; index < words.length; index++) {
    let at = startOf(bytes);
    for (; at < endOf(bytes) && (load<u8>(at) as i32) == words.charCodeAt(index); at++) index++;
    if (at == endOf(bytes) && words.charCodeAt(index) == Char.Space) return true;
    while (words.charCodeAt(index) != Char.Space) index++;
  }
  return false;
}

export function endsWith(bytes: Bytes, literal: string): bool {
  const length = literal.length as usize;
  return lengthOf(bytes) >= length && spells(bytesAt(endOf(bytes) - length, length), literal);
}
