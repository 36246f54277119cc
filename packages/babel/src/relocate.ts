import type { File } from "@babel/types";
import type { Span } from "@type-overloads/core";
import type { Locator, Position } from "./locator";

/** A node, a comment or a token. */
interface Placed extends Span {
  loc?: { start: Position; end: Position; identifierName?: string };
  range?: [number, number];
  extra?: Record<string, unknown>;
}

const OFFSETS_IN_EXTRA = ["parenStart", "trailingComma"];

/**
 * Moves everything in a tree of the lowered text to its place in the user's text. Babel takes source maps,
 * code frames and `retainLines` from these positions, and pairs them with the text that it was given.
 */
export function relocate(file: File, locator: Locator): void {
  // A comment hangs on the nodes on both sides of it, and on the file.
  const seen = new Set<object>([file]);
  const pending: object[] = [file];
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (isPlaced(item)) move(item, locator);
    for (const child of Object.values(item) as unknown[]) {
      if (typeof child !== "object" || child === null || seen.has(child)) continue;
      if (!Array.isArray(child) && !isPlaced(child)) continue;
      seen.add(child);
      pending.push(child);
    }
  }
}

function isPlaced(value: object): value is Placed {
  return typeof (value as Partial<Placed>).start === "number";
}

function move(item: Placed, locator: Locator): void {
  const { start, end } = locator.range(item);
  // The parser shares `loc`, `range` and `extra` between the two halves of a shorthand, so none is changed
  // in place.
  if (item.loc) {
    const name = item.loc.identifierName;
    item.loc = { ...item.loc, start, end, identifierName: name && locator.writtenName(item.start, name) };
  }
  item.start = start.index;
  item.end = end.index;
  if (item.range) item.range = [start.index, end.index];
  for (const key of OFFSETS_IN_EXTRA) {
    const index = item.extra?.[key];
    if (typeof index === "number") item.extra = { ...item.extra, [key]: locator.point(index).index };
  }
}
