// Two excerpts in two columns, or one above the other where the terminal is too narrow.
import { styleText } from "node:util";
import { format } from "prettier";

const GUTTER = " │ ";
const NARROWEST_COLUMN = 58;
const WIDEST_COLUMN = 100;

export async function sideBySide(left, right, columns = process.stdout.columns || 140) {
  const half = Math.min(WIDEST_COLUMN, Math.floor((columns - GUTTER.length) / 2));
  const width = half < NARROWEST_COLUMN ? columns : half;
  const [first, second] = await Promise.all([left, right].map((excerpt) => layOut(excerpt, width)));
  const titled = (rows) => rows.map((row, index) => (index === 0 ? styleText("cyan", row) : row)).join("\n");
  if (width === columns) return `${titled(first)}\n${titled(second)}`;

  const rows = Array.from({ length: Math.max(first.length, second.length) }, (_, index) =>
    ((first[index] ?? "").padEnd(width) + GUTTER + (second[index] ?? "")).trimEnd(),
  );
  return titled(rows);
}

async function layOut({ file, code }, printWidth) {
  const text = await format(code, { parser: "typescript", printWidth, objectWrap: "collapse" });
  return [`── ${file} `.padEnd(printWidth, "─"), ...text.trimEnd().split("\n")];
}
