// Calls `lowerFile` of `../src/guest.ts` inside QuickJS, and reads its answer.
import { ascii, Bytes, bytesAt, lengthOf, NONE, startOf } from "./bytes";
import {
  Handle,
  qjs_call,
  qjs_get_exception,
  qjs_get_float64,
  qjs_get_prop_uint32,
  qjs_get_string_len,
  qjs_is_exception,
  qjs_is_undefined,
  qjs_new_string,
  restore_image,
} from "./quickjs";

/** The positions in the guest's `Answer`. */
export const enum Answer {
  Lowered,
  Reports,
  HasHelpers,
}

/** The positions in the guest's `Report`. */
export const enum Report {
  IsError,
  Code,
  Message,
  Start,
  End,
}

const SCRATCH = memory.data(8, 4);

let guest: Handle = 0;

/** Starts the engine if need be. Gives 0 if that or the guest failed; `failure` then says why. */
export function lowerFile(source: Bytes, fileName: Bytes): Handle {
  if (!guest) guest = restore_image();
  // The small string comes first, since QuickJS can't report a failure to allocate a handle.
  const name = qjs_new_string(startOf(fileName), lengthOf(fileName));
  const text = qjs_new_string(startOf(source), lengthOf(source));
  if (!text || qjs_is_exception(text)) return 0;
  store<Handle>(SCRATCH, text);
  store<Handle>(SCRATCH, name, 4);
  const answer = qjs_call(guest, guest, 2, SCRATCH);
  return !answer || qjs_is_exception(answer) ? 0 : answer;
}

export function failure(): Bytes {
  const exception = qjs_get_exception();
  const text = exception ? textOf(exception) : NONE;
  // QuickJS throws null when it has no room left to make an error.
  return text == NONE || lengthOf(text) == "null".length ? ascii("out of memory") : text;
}

/** 0 where the array holds nothing. */
export function itemAt(array: Handle, index: u32): Handle {
  const item = qjs_get_prop_uint32(array, index);
  return item && !qjs_is_undefined(item) ? item : 0;
}

export function numberOf(value: Handle): u32 {
  return qjs_get_float64(value) as u32;
}

/** `NONE` when memory has run out. */
export function textOf(value: Handle): Bytes {
  const start = qjs_get_string_len(value, SCRATCH);
  return start ? bytesAt(start, load<u32>(SCRATCH)) : NONE;
}
