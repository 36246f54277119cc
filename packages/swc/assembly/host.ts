// SWC's wire format, from 1.15 on. A Rust struct is an array of its fields, an option is an array of none or
// one, and a variant is numbered from 1. SWC aborts the process on a message that it can't decode.
import { ascii, Bytes, bytesAt, bytesBetween, endOf, lengthOf, NONE, startOf } from "./bytes";
import { Major } from "./cbor-major";
import { nextIs, readHead, readText, readWell, skip, startReading } from "./cbor-reader";
import { startWriting, writeBytes, writeHead, writeText, written } from "./cbor-writer";
import {
  __emit_diagnostics,
  __emit_output,
  __lookup_byte_offset_proxy,
  __set_transform_plugin_core_pkg_diagnostics,
  __set_transform_result,
} from "./env";
import { allocate } from "./heap";
import { replaceSurrogates } from "./utf8";

const AST_SCHEMA_VERSION = 1;
const FILE_NAME_REAL = 1;
const FILE_NAME_ANONYMOUS = 4;
const FIRST_MARK = 1;
const DIAGNOSTIC_ID_ERROR = 1;
const STYLE_NONE = 11;
/** From here up, SWC uses positions as keys for the comments of generated nodes. */
const FIRST_RESERVED_POSITION: u32 = u32.MAX_VALUE - (1 << 16);

export const enum Level {
  Error = 4,
  Warning = 5,
}

export const enum Lookup {
  Found,
  /** The program was generated, so it has no text. */
  NoSource,
  UnknownFormat,
}

/** The file being compiled, after `lookUpFile`. SWC has removed its byte-order mark. */
export let source: Bytes = NONE;
/** `NONE` if the caller gave no `filename`. */
export let fileName: Bytes = NONE;
/** Positions run on from one file to the next. */
let firstPosition: u32 = 0;
let fileNameKind: u32 = 0;

/** Says which versions of Rust crates the plugin was built with: none. */
export function introduce(): void {
  startWriting(0);
  writeHead(Major.Array, 4);
  for (let field = 0; field < 3; field++) writeText(NONE);
  writeHead(Major.Unsigned, AST_SCHEMA_VERSION);
  __set_transform_plugin_core_pkg_diagnostics(startOf(written()), lengthOf(written()));
}

export function returnProgram(program: Bytes): void {
  __set_transform_result(startOf(program), lengthOf(program));
}

/** The program has lost its types by now, so only its span is read, which leads to the file's text. */
export function lookUpFile(program: Bytes): Lookup {
  startReading(program);
  readHead(Major.Tag); // Module or Script
  readHead(Major.Array); // [span, body, shebang]
  readHead(Major.Array); // [start, end]
  const position = readHead(Major.Unsigned);
  if (!readWell()) return Lookup.UnknownFormat;
  if (position == 0 || position >= FIRST_RESERVED_POSITION) return Lookup.NoSource;

  const answer = allocate(8);
  if (!answer || !__lookup_byte_offset_proxy(position, answer)) return Lookup.UnknownFormat;
  startReading(bytesAt(load<u32>(answer), load<u32>(answer, 4)));
  readHead(Major.Array); // [file, offset]
  readHead(Major.Array); // [name, was remapped, unmapped name, crate, text, hash, start, ...]
  fileNameKind = readHead(Major.Tag);
  const isPath = fileNameKind == FILE_NAME_REAL && nextIs(Major.Text);
  if (isPath) fileName = readText();
  skip(isPath ? 3 : 4);
  source = readText();
  skip(1);
  firstPosition = readHead(Major.Unsigned);
  if (!readWell()) return Lookup.UnknownFormat;
  // For a tree that was parsed elsewhere, SWC answers with whichever file is nearest.
  return position - firstPosition <= (lengthOf(source) as u32) ? Lookup.Found : Lookup.NoSource;
}

/** `start` and `end` are byte offsets in `source`. False when memory has run out. */
export function emitDiagnostic(level: Level, code: Bytes, message: Bytes, start: u32, end: u32): bool {
  return emit(level, code, message, true, start, end);
}

/** A diagnostic with no code frame. */
export function emitUnplaced(level: Level, code: Bytes, message: Bytes): bool {
  return emit(level, code, message, false, 0, 0);
}

function emit(level: Level, code: Bytes, message: Bytes, hasSpan: bool, start: u32, end: u32): bool {
  if (!startWriting(lengthOf(code) + lengthOf(message))) return false;
  writeHead(Major.Array, 6);
  writeHead(Major.Unsigned, level);

  writeHead(Major.Array, 1); // the parts of the message
  writeHead(Major.Array, 2); // [text, style]
  writeText(message);
  writeHead(Major.Tag, STYLE_NONE);
  writeHead(Major.Array, 0);

  writeHead(Major.Array, 1); // the optional code
  writeHead(Major.Tag, DIAGNOSTIC_ID_ERROR);
  writeText(code);

  writeHead(Major.Array, 2); // [spans, labels]
  writeHead(Major.Array, hasSpan ? 1 : 0);
  if (hasSpan) {
    writeHead(Major.Array, 2);
    writeHead(Major.Unsigned, firstPosition + start);
    writeHead(Major.Unsigned, firstPosition + end);
  }
  writeHead(Major.Array, 0);

  writeHead(Major.Array, 0); // notes
  writeHead(Major.Array, 0); // suggestions
  __emit_diagnostics(startOf(written()), lengthOf(written()));
  return true;
}

/**
 * Rspack and Turbopack embed SWC without collecting `result.output`, and abort if a plugin adds to it. No host
 * says which it is, so this looks for `@swc/core`'s habits: Rspack's mark for unresolved names is not the first,
 * and Turbopack has a kind of file name of its own.
 */
export function collectsOutput(unresolvedMark: u32): bool {
  return (
    unresolvedMark == FIRST_MARK && (fileNameKind == FILE_NAME_REAL || fileNameKind == FILE_NAME_ANONYMOUS)
  );
}

/** Adds a key to `result.output`: the source with `text` in place of `excerpt`. False when memory has run out. */
export function emitOutput(key: string, excerpt: Bytes, text: Bytes): bool {
  const keyBytes = ascii(key);
  const length = lengthOf(source) - lengthOf(excerpt) + lengthOf(text);
  if (!startWriting(lengthOf(keyBytes) + length)) return false;
  replaceSurrogates(text);
  writeHead(Major.Array, 2);
  writeText(keyBytes);
  writeHead(Major.Text, length as u32);
  writeBytes(bytesBetween(startOf(source), startOf(excerpt)));
  writeBytes(text);
  writeBytes(bytesBetween(endOf(excerpt), endOf(source)));
  __emit_output(startOf(written()), lengthOf(written()));
  return true;
}
