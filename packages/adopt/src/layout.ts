import type { Edit, Span } from "@type-overloads/core";

export const isMultiline = (text: string) => /[\r\n]/.test(text);

const SHORT = 60;

/** Undoes the line breaks that a formatter put in a short reference only because its old line was full. */
export function rejoined(reference: string): string | undefined {
  // Line breaks matter in a comment, a template, a string and an object type.
  if (/[/`\\{]/.test(reference)) return undefined;
  const line = reference
    .replace(/(?<=[<[(])\s*[\r\n]\s*|,?\s*[\r\n]\s*(?=[>\])])/g, "")
    .replace(/\s*[\r\n]\s*/g, " ");
  return line.length <= SHORT ? line : undefined;
}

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
