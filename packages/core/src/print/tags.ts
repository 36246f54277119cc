import { spaceEnd } from "../locate/characters";
import type { Span } from "../model";
import type { Replacement } from "../resolve/tree";
import { textOf } from "../spans";

// On a line of its own, or among other words.
const TAG =
  /\r?\n[ \t]*\*?[ \t]*@(?:matchAll|nondistributive)[ \t]*(?=\r?\n)|[ \t]+@(?:matchAll|nondistributive)(?![\w-])/g;

/** Takes our tags out of a doc comment, as they mean nothing on a plain alias. A comment with nothing else goes whole. */
export function tagRemovals(source: string, comment: Span): Replacement[] {
  const text = textOf(source, comment);
  const tags = text.startsWith("/**") ? [...text.matchAll(TAG)] : [];
  if (tags.length > 0 && /^\/[\s*]*\/$/.test(text.replace(TAG, ""))) {
    return [{ start: comment.start, end: spaceEnd(source, comment.end), parts: [] }];
  }
  return tags.map(({ 0: tag, index }) => ({
    start: comment.start + index,
    end: comment.start + index + tag.length,
    parts: [],
  }));
}
