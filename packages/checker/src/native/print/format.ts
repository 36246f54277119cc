/** Diagnostics as TypeScript 7 prints them. Its API has no summary, and formats only what it located itself. */
import { isError, type Frame, type Reported } from "../diagnostics";
import { shown } from "../paths";
import { Color, paint } from "./colors";

type Framer = (diagnostic: Reported) => Frame | undefined;

const SEVERITY_COLORS = {
  error: Color.red,
  warning: Color.yellow,
  suggestion: Color.grey,
  message: Color.blue,
};
const FILE_IS_BINARY = 1490;

export function formatPlain(diagnostic: Reported, frameOf: Framer): string {
  const { place, severity, source, code, message } = diagnostic;
  const start = frameOf(diagnostic)?.start;
  const where = place && start ? `${shown(place.fileName)}(${start.line + 1},${start.character + 1}): ` : "";
  return `${where}${severity} ${source || "TS"}${code}: ${message}\n`;
}

export function formatPretty(diagnostic: Reported, frameOf: Framer): string {
  const { severity, source, code, message, related = [] } = diagnostic;
  const color = SEVERITY_COLORS[severity];
  const frame = frameOf(diagnostic);
  let text = frame ? location(diagnostic, frame) : "";
  text += paint(color, severity) + paint(Color.grey, ` ${source || "TS"}${code}: `) + message;
  if (frame && code !== FILE_IS_BINARY) text += `\n${snippet(frame, color, "")}\n`;
  for (const each of related) {
    const frame = frameOf(each);
    if (frame) text += `\n  ${location(each, frame)}${each.message}${snippet(frame, Color.cyan, "    ")}`;
    text += "\n";
  }
  return `${text}\n`;
}

function location({ place }: Reported, { start }: Frame): string {
  const numbers = [start.line, start.character].map((index) => paint(Color.yellow, index + 1));
  return `${[paint(Color.cyan, shown(place!.fileName)), ...numbers].join(":")} - `;
}

function snippet({ start, end, lines }: Frame, color: number, indent: string): string {
  const isCut = end.line - start.line >= 4;
  const width = Math.max(String(end.line + 1).length, isCut ? 3 : 0);
  const row = (label: string | number) =>
    `\n${indent}${paint(Color.inverse, String(label).padStart(width))} `;
  const isEmpty = start.line === end.line && start.character === end.character;

  const rows = lines.map(({ line, text }) => {
    const content = text.trimEnd().replaceAll("\t", " ");
    const from = line === start.line ? start.character : 0;
    const to = line === end.line ? end.character + Number(isEmpty) : content.length;
    const squiggle = paint(color, " ".repeat(from) + "~".repeat(Math.max(0, to - from)));
    const gap = isCut && line === end.line - 1 ? row("...") : "";
    return gap + row(line + 1) + content + row("") + squiggle;
  });
  return rows.join("");
}

/** "Found 2 errors in 2 files.", with its table. Empty without errors. */
export function formatSummary(diagnostics: Reported[], frameOf: Framer): string {
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) return "";
  const byFile = new Map<string, { count: number; first: string }>();
  for (const error of errors) {
    if (!error.place) continue;
    const { fileName } = error.place;
    const entry = byFile.get(fileName) ?? {
      count: 0,
      first: shown(fileName) + paint(Color.grey, `:${(frameOf(error)?.start.line ?? 0) + 1}`),
    };
    entry.count++;
    byFile.set(fileName, entry);
  }

  const files = [...byFile.keys()].sort().map((fileName) => byFile.get(fileName)!);
  const found = errors.length === 1 ? "Found 1 error" : `Found ${errors.length} errors`;
  if (!files[0]) return `\n${found}.\n\n`;
  if (errors.length === 1) return `\n${found} in ${files[0].first}\n\n`;
  if (files.length === 1) return `\n${found} in the same file, starting at: ${files[0].first}\n\n`;

  const width = files.reduce((most, { count }) => Math.max(most, String(count).length), "Errors".length);
  const table = [{ count: "Errors", first: "Files" }, ...files].map(
    ({ count, first }) => `${String(count).padStart(width)}  ${first}\n`,
  );
  return `\n${found} in ${files.length} files.\n\n${table.join("")}\n`;
}
