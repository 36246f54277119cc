import type { Span } from "../../model";
import { textOf } from "../../spans";
import { type Edit, erase } from "./style";

const NAME = /@(?:matchAll|nondistributive)(?![\w-])/.source;
const NEXT_LINE = /(?:\r\n?|\n)[ \t]*(?:\*[ \t]*)?/.source;
const TAG = new RegExp(
  [
    // On the last line, with the blank one that set it apart.
    `(?:${NEXT_LINE}){1,2}${NAME}[ \\t]*(?=[\\r\\n]\\s*\\*/)`,
    // On another line of its own.
    `${NEXT_LINE}${NAME}[ \\t]*(?=[\\r\\n])`,
    // Among other words, unless the `*` before it would then meet a `/`.
    `(?:[ \\t]|(?<=[\\s*]))${NAME}(?!/)`,
  ].join("|"),
  "g",
);

/** Whether a doc comment holds one of our tags and nothing else. */
export function holdsOnlyTags(source: string, comment: Span): boolean {
  const text = textOf(source, comment);
  const rest = text.replace(TAG, "");
  return text.startsWith("/**") && rest !== text && /^\/[\s*]*\/$/.test(rest);
}

/** Takes our tags out of a doc comment, as they mean nothing on a plain alias. A comment with nothing else goes whole. */
export function tagRemovals(source: string, comment: Span): Edit[] {
  if (!source.startsWith("/**", comment.start)) return [];
  if (holdsOnlyTags(source, comment)) return [erase(source, comment)];
  return [...textOf(source, comment).matchAll(TAG)].map(({ 0: tag, index }) => ({
    start: comment.start + index,
    end: comment.start + index + tag.length,
    text: "",
  }));
}
