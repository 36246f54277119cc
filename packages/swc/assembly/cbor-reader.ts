// Reads CBOR (RFC 8949) of definite length, one message at a time. A read that finds something else, or
// runs off the end, gives nothing and marks the message as bad.
import { Bytes, bytesAt, endOf, NONE, startOf } from "./bytes";
import { Major } from "./cbor-major";

let cursor: usize = 0;
let end: usize = 0;
let isBad = false;

export function startReading(message: Bytes): void {
  cursor = startOf(message);
  end = endOf(message);
  isBad = false;
}

export function readWell(): bool {
  return !isBad;
}

export function nextIs(major: Major): bool {
  return cursor < end && (load<u8>(cursor) as i32) >> 5 == major;
}

function fail(): u32 {
  isBad = true;
  cursor = end;
  return 0;
}

/** Passes over the head of an item, and gives its argument: a value, a length or a tag. */
function readArgument(): u64 {
  if (cursor == end) return fail();
  const short = load<u8>(cursor++) & 31;
  if (short < 24) return short;
  const size = (1 as usize) << (short - 24);
  if (short > 27 || size > end - cursor) return fail();
  let argument: u64 = 0;
  for (const last = cursor + size; cursor < last; cursor++) argument = (argument << 8) | load<u8>(cursor);
  return argument;
}

/** Reads a number, a tag, or the length of the array or string that follows. */
export function readHead(major: Major): u32 {
  if (!nextIs(major)) return fail();
  const argument = readArgument();
  return argument > u32.MAX_VALUE ? fail() : (argument as u32);
}

function take(length: u64): Bytes {
  if (isBad || length > ((end - cursor) as u64)) {
    fail();
    return NONE;
  }
  cursor += length as usize;
  return bytesAt(cursor - (length as usize), length as usize);
}

export function readText(): Bytes {
  return take(readHead(Major.Text));
}

/** Counts what is left to skip instead of recursing, so no nesting can exhaust the stack. */
export function skip(items: u64): void {
  for (; items > 0 && !isBad; items--) {
    const isString = nextIs(Major.Text) || nextIs(Major.Binary);
    const children = nextIs(Major.Array) ? 1 : nextIs(Major.Map) ? 2 : 0;
    if (nextIs(Major.Tag)) items++;
    const argument = readArgument();
    if (isString) take(argument);
    else if (children && argument > ((end - cursor) as u64)) fail();
    else items += argument * children;
  }
}
