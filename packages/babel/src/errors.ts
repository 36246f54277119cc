import type { Diagnostic } from "@type-overloads/core";
import type { Locator, Position } from "./locator";

/** The shape of the parser's errors. Babel adds the file's name and a code frame to any that has `loc`. */
export interface ParseError extends Error {
  loc: Position;
  pos: number;
  reasonCode: string;
}

export function isParseError(error: unknown): error is ParseError {
  return typeof (error as Partial<ParseError> | undefined)?.pos === "number";
}

const suffix = ({ line, column }: Position) => `(${line}:${column})`;

/** Moves one of Babel's own errors from the lowered text to the user's. */
export function relocateError(error: ParseError, locator: Locator): void {
  const loc = locator.point(error.pos);
  const message = error.message.replace(/\(\d+:\d+\)$/, suffix(loc));
  Object.assign(error, { message, loc, pos: loc.index });
}

/** One error that lists all the diagnostics, as Babel stops at the first throw. Its place is the first's. */
export function toParseError(diagnostics: Diagnostic[], locator: Locator): ParseError {
  const lines = diagnostics.map(
    ({ code, message, start }) => `TS${code}: ${message} ${suffix(locator.at(start))}`,
  );
  const { code, start } = diagnostics[0]!;
  const loc = locator.at(start);
  return Object.assign(new SyntaxError(lines.join("\n")), { loc, pos: loc.index, reasonCode: `TS${code}` });
}
