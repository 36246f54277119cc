/** The gate for every edit that a server computes on lowered text. What can't be said in the user's text is refused. */
import type { Span } from "@type-overloads/core";
import { bindingsOf, contains, identifiersIn, touches } from "./lowered-document";
import type { LoweredDocument, LoweredDocuments } from "./lowered-document";

export interface Edit extends Span {
  text: string;
}

export interface FileEdits {
  /** Undefined for a file that the server sees as it is. */
  file: LoweredDocument | undefined;
  edits: readonly Edit[];
}

export const REFUSAL = "This would rewrite type overloads. Make the change by hand.";

/**
 * The edits of one action in the user's text, for each file in order. An action is taken whole or not at all,
 * so the result is undefined if any of its edits is refused.
 */
export function toSourceEdits(
  documents: LoweredDocuments,
  action: readonly FileEdits[],
): Edit[][] | undefined {
  const texts = action.flatMap(({ edits }) => edits.map(({ text }) => text));
  if (texts.some((text) => holdsMachinery(documents, text))) return undefined;

  // An action that removes lowered text and writes something has probably moved that text.
  const onlyDeletes = texts.every((text) => text.trim() === "");
  const results: Edit[][] = [];
  for (const { file, edits } of action) {
    const moved = edits.map((edit) => (file ? moveEdit(file, edit, onlyDeletes) : [edit]));
    if (!moved.every((each) => each !== undefined)) return undefined;
    // A constraint that is printed twice is fixed twice.
    const isFirst = (edit: Edit, index: number, all: Edit[]) =>
      !file?.groupAt(edit.start) ||
      index === all.findIndex((other) => other.start === edit.start && other.text === edit.text);
    results.push(moved.flat().filter(isFirst));
  }
  return results;
}

export function holdsMachinery(documents: LoweredDocuments, text: string): boolean {
  if (!/[$~]/.test(text)) return false;
  const files = documents.all();
  if (text.includes('"~omitted"') && files.length > 0) return true;
  const names = identifiersIn(text);
  return files.some(({ groups }) =>
    groups.some(({ helpers }) => helpers.some((name) => names.includes(name))),
  );
}

function moveEdit(file: LoweredDocument, edit: Edit, onlyDeletes: boolean): Edit[] | undefined {
  const at = ({ start, end }: Span) => ({ start, end, text: edit.text });

  const exported = exportedGroup(file, edit);
  if (exported) return exported.group.overloads.map(({ start }) => at({ start, end: start }));

  const written = file.lowering.mapping.toWrittenSpans(edit);
  const isInside = file.groups.some(({ lowered }) => lowered.start < edit.end && edit.start < lowered.end);
  if (written.length > 0 && (!isInside || written.every((span) => fitsOverload(file, at(span))))) {
    return written.map(at);
  }
  if (edit.start < edit.end && !onlyDeletes) return undefined;

  // To delete a group's alias is to delete all of its overloads.
  const deleted = file.groups.filter(({ loweredName }) => contains(edit, loweredName));
  const start = deleted.find(({ lowered }) => touches(lowered, edit.start))?.group.start;
  const end = deleted.find(({ lowered }) => touches(lowered, edit.end))?.group.end;
  const span = { start: start ?? outsideGroups(file, edit.start), end: end ?? outsideGroups(file, edit.end) };
  return span.start === undefined || span.end === undefined ? undefined : [at(span as Span)];
}

/** The group that this edit gives an `export`. All of its overloads must get one. */
function exportedGroup(file: LoweredDocument, { start, end, text }: Edit) {
  if (start !== end || text.trim() !== "export") return undefined;
  return file.groups.find(
    ({ loweredName }) =>
      start < loweredName.start &&
      /^(?:declare\s+)?type\s+$/.test(file.loweredText({ start, end: loweredName.start })),
  );
}

/** Whether the edit keeps to one type of an overload, and to names that mean there what the server meant. */
function fitsOverload(file: LoweredDocument, edit: Edit): boolean {
  const overload = file.overloadAt(edit.start);
  if (!overload) return false;
  const bindings = bindingsOf(overload);
  const fragments = bindings.flatMap((binding) => [
    "constraint" in binding ? binding.constraint : undefined,
    "default" in binding ? binding.default : undefined,
  ]) as (Span | undefined)[];
  if (![overload.body, ...fragments].some((fragment) => fragment && contains(fragment, edit))) return false;

  const respelt = file.respellings(overload);
  const others = file.groupAt(edit.start)!.group.overloads.flatMap(bindingsOf);
  const isForeign = (name: string) =>
    respelt.has(name) ||
    (others.some((binding) => binding.name === name) && !bindings.some((binding) => binding.name === name));
  return !identifiersIn(edit.text).some(isForeign);
}

/** The user's offset for a lowered one at or beyond the edge of a group. */
function outsideGroups(file: LoweredDocument, offset: number): number | undefined {
  const group = file.groups.find(({ lowered }) => touches(lowered, offset));
  if (!group) return file.toWrittenOffset(offset);
  if (offset === group.lowered.start) return group.group.start;
  return offset === group.lowered.end ? group.group.end : undefined;
}
