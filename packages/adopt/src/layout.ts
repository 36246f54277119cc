import type { Edit, Span } from "@type-overloads/core";

export const isMultiline = (text: string) => /[\r\n]/.test(text);

/** The text of `span`, after edits that lie within it in source order. */
export function editedText(source: string, span: Span, edits: Edit[]): string {
  let text = "";
  let copied = span.start;
  for (const edit of edits) {
    text += source.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return text + source.slice(copied, span.end);
}
