/** `@ts-ignore` and `@ts-expect-error` cover one line, so they limit how far code may be moved. */
import { hasLineBreak, lineEnd, matchEnd } from "./locate/characters";
import type { Span } from "./model";
import { textOf } from "./spans";

// TypeScript looks past blank lines and line comments for the line that is meant.
const UP_TO_CODE = /(?:\s|\/\/.*)*/y;

/** Of a block comment, TypeScript reads the last line alone. */
export function isDirective(source: string, comment: Span): boolean {
  return /^[\s/*]*@ts-(?:ignore|expect-error)/.test(/^.*$(?![^])/m.exec(textOf(source, comment))![0]);
}

/** Whether a directive and the line that it covers can move with one of these types, which stay as written. */
export function movesWithBody(source: string, directive: Span, bodies: Span[]): boolean {
  if (source.slice(directive.end, lineEnd(source, directive.end)).trim() !== "") return false;
  const start = matchEnd(UP_TO_CODE, source, directive.end);
  const body = bodies.find((each) => each.start <= start && start < each.end);
  if (!body) return false;
  const covered = source.slice(start, body.end);
  const rest = source.slice(body.end, lineEnd(source, body.end));
  return hasLineBreak(covered) || /^[\s;]*(?:\/\/.*)?$/.test(rest);
}
