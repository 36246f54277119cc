// The plugin's entry: the four functions that SWC calls, in a new instance for each file.
import { ascii, Bytes, bytesAt, endsWith, join, NONE } from "./bytes";
import { Answer, failure, itemAt, lowerFile, numberOf, Report, textOf } from "./engine";
import { mayNameAHelper } from "./excerpt";
import { allocate } from "./heap";
import {
  collectsOutput,
  emitDiagnostic,
  emitOutput,
  emitUnplaced,
  fileName,
  introduce,
  Level,
  Lookup,
  lookUpFile,
  returnProgram,
  source,
} from "./host";
import { Handle } from "./quickjs";
import { screen } from "./screen";
import { byteOffsetOf } from "./utf8";

const OUTPUT_KEY = "type-overloads";
/** The core's `DiagnosticCode.internal`, which is needed just when the core can't run. */
const INTERNAL_CODE = "TS176373";
const SUCCESS = 0;

export function __alloc(size: usize): usize {
  return allocate(size);
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- SWC checks the signature
export function __free(start: usize, size: usize): i32 {
  return SUCCESS;
}

export function __get_transform_plugin_core_pkg_diag(): i32 {
  introduce();
  return SUCCESS;
}

/** Always succeeds, since SWC explains any other outcome as a version mismatch. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- SWC checks the signature
export function __transform_plugin_process_impl(start: usize, size: usize, mark: u32, comments: u32): i32 {
  const program = bytesAt(start, size);
  // SWC strips overloads like any other alias, so the JavaScript needs no change.
  returnProgram(program);

  const lookup = lookUpFile(program);
  if (lookup == Lookup.UnknownFormat) fail(ascii("this version of SWC sent a message in an unknown format"));
  if (lookup != Lookup.Found || isJavaScript(fileName)) return SUCCESS;
  let excerpt = screen(source, !isFreeOfJsx(fileName));
  if (excerpt == NONE) return SUCCESS;

  let answer = lowerFile(excerpt, fileName);
  if (answer && excerpt != source && dependsOnWholeFile(answer)) {
    excerpt = source;
    answer = lowerFile(source, fileName);
  }
  if (!answer) fail(failure());
  else if (!emitReports(answer) || (collectsOutput(mark) && !emitLowered(answer, excerpt)))
    fail(ascii("out of memory"));
  return SUCCESS;
}

function dependsOnWholeFile(answer: Handle): bool {
  // Reports count their lines and offsets from the top.
  if (itemAt(itemAt(answer, Answer.Reports), 0)) return true;
  return numberOf(itemAt(answer, Answer.HasHelpers)) != 0 && mayNameAHelper(source);
}

function isJavaScript(name: Bytes): bool {
  return endsWith(name, ".js") || endsWith(name, ".mjs") || endsWith(name, ".cjs") || endsWith(name, ".jsx");
}

function isFreeOfJsx(name: Bytes): bool {
  return endsWith(name, ".ts") || endsWith(name, ".mts") || endsWith(name, ".cts");
}

/** False when memory has run out. */
function emitReports(answer: Handle): bool {
  const reports = itemAt(answer, Answer.Reports);
  for (let index = 0, report = itemAt(reports, 0); report; report = itemAt(reports, ++index)) {
    if (!emitReport(report)) return false;
  }
  return true;
}

/** False when memory has run out. */
function emitLowered(answer: Handle, excerpt: Bytes): bool {
  const lowered = itemAt(answer, Answer.Lowered);
  if (!lowered) return true;
  const text = textOf(lowered);
  return text != NONE && emitOutput(OUTPUT_KEY, excerpt, text);
}

function emitReport(report: Handle): bool {
  const level = numberOf(itemAt(report, Report.IsError)) ? Level.Error : Level.Warning;
  const code = textOf(itemAt(report, Report.Code));
  const message = textOf(itemAt(report, Report.Message));
  if (code == NONE || message == NONE) return false;
  if (!itemAt(report, Report.Start)) return emitUnplaced(level, code, message);

  const start = byteOffsetOf(source, numberOf(itemAt(report, Report.Start)));
  const end = byteOffsetOf(source, numberOf(itemAt(report, Report.End)));
  return emitDiagnostic(level, code, message, start, end);
}

function fail(reason: Bytes): void {
  const opening = join(ascii("type-overloads/swc could not check this file: "), reason);
  const advice = ascii(
    ". Move its overloads to a smaller file. If that does not help, report this as a bug.",
  );
  emitUnplaced(Level.Error, ascii(INTERNAL_CODE), join(opening, advice));
}
