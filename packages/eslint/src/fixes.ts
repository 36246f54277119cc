/** Turns an edit of the lowered text into the same edit of the user's. One that has no safe twin is dropped. */
import type { LoweredFile } from "@type-overloads/checker/shared";
import { type Group, type Lowering, lowerText, type Span } from "@type-overloads/core";
import type { Rule } from "eslint";
import { contains, groupAround, overlaps, textAt, toSourceSpan } from "./places";

/** What the user wrote, by the lowered text that stands for it. */
type Spellings = Map<string, string>;

/** `mayEditComments` is for ESLint's own removal of unused directives. A rule might remove a tag. */
export function restoreFix(fix: Rule.Fix, file: LoweredFile, mayEditComments: boolean): Rule.Fix | undefined {
  return (
    restoreExactly(fix, file, mayEditComments) ??
    restoreExactly(narrowed(fix, file.lowering.code), file, mayEditComments)
  );
}

/** A rule may widen its fix over the tokens on both sides, which can belong to a group that it doesn't change. */
function narrowed({ range: [start, end], text }: Rule.Fix, code: string): Rule.Fix {
  let [from, to] = [0, text.length];
  while (from < to && start < end && text[from] === code[start]) [from, start] = [from + 1, start + 1];
  while (from < to && start < end && text[to - 1] === code[end - 1]) [to, end] = [to - 1, end - 1];
  return { range: [start, end], text: text.slice(from, to) };
}

function restoreExactly(fix: Rule.Fix, file: LoweredFile, mayEditComments: boolean): Rule.Fix | undefined {
  const { lowering, source } = file;
  const [start, end] = fix.range;
  // An offset of -1 stands for the byte-order mark.
  if (end <= 0) return fix;
  const span = { start, end };
  const written = toSourceSpan(lowering, span);

  const around = groupAround(lowering, span);
  const restore =
    around && !contains(span, around.lowered)
      ? insideGroup(written, around.group, file, mayEditComments)
      : acrossGroups(span, fix.text, file);
  // An edit that can't be undone exactly would write lowered text, or lose something that was written.
  if (restore?.(textAt(lowering.code, span)) !== textAt(source, written)) return undefined;

  const text = restore(fix.text);
  const isNearGroup = lowering.groups.some(({ lowered }) => start <= lowered.end && lowered.start <= end);
  if (isNearGroup) {
    const fixed = source.slice(0, written.start) + text + source.slice(written.end);
    if (shapeOf(lowerText(fixed, file)) !== shapeOf(lowering)) return undefined;
  }
  return { range: [written.start, written.end], text };
}

/**
 * Only bodies are edited. How a constraint is spelt is part of its meaning: overloads that write the same one
 * don't split that argument.
 */
function insideGroup(written: Span, group: Group, file: LoweredFile, mayEditComments: boolean) {
  const editable = [...group.overloads.map(({ body }) => body), ...(mayEditComments ? group.comments : [])];
  const home = editable.find((each) => contains(each, written));
  if (!home) return undefined;
  const names: Spellings = new Map();
  for (const { kind, lowered, source } of file.lowering.mapping.segments) {
    if (kind === "name" && contains(home, source)) {
      names.set(textAt(file.lowering.code, lowered), textAt(file.source, source));
    }
  }
  return (text: string) => text.replace(/[\p{ID_Continue}$]+/gu, (word) => names.get(word) ?? word);
}

/** ESLint joins the parts of one fix, with all the text between them. A group there must come through whole. */
function acrossGroups(span: Span, replacement: string, { lowering, source }: LoweredFile) {
  const groups: Spellings = new Map();
  for (const { lowered, group } of lowering.groups) {
    if (!overlaps(lowered, span)) continue;
    const text = textAt(lowering.code, lowered);
    if (!contains(span, lowered) || !replacement.includes(text)) return undefined;
    groups.set(text, textAt(source, group));
  }
  return (text: string) => [...groups].reduce((result, [from, to]) => result.split(from).join(to), text);
}

function shapeOf({ groups, diagnostics }: Lowering): string {
  const outlines = groups.map(({ group }) => `${group.name} ${group.overloads.length} ${group.matchAll}`);
  return [...outlines.sort(), ...diagnostics.map(({ code }) => code).sort()].join();
}
