/** What references, highlights and rename find. */
import type { Span } from "@type-overloads/core";
import type { LoweredDocument, Mention } from "./lowered-document";

export interface Occurrence extends Span {
  declares: boolean;
}

/** Overloads share their lowered parameters, so the server can't answer this for one overload alone. */
export function occurrencesOf({ binding }: Mention): Occurrence[] {
  return [binding, ...binding.uses]
    .map((span) => ({ start: span.start, end: span.end, declares: span === binding }))
    .sort((a, b) => a.start - b.start);
}

/**
 * Moves the server's findings to the user's text. One printed name can stand for several written ones, as a
 * group's name does, and one written name can be printed several times.
 */
export function toWritten<Item>(
  items: readonly Item[],
  locate: (item: Item) => { file: LoweredDocument; lowered: Span } | undefined,
  move: (item: Item, span: Span, file: LoweredDocument) => Item,
): Item[] {
  const seen = new Set<string>();
  return items.flatMap((item) => {
    const place = locate(item);
    if (!place) return [item];
    const { file, lowered } = place;
    return file.toWrittenNames(lowered).flatMap((span) => {
      const key = `${span.start}:${file.fileName}`;
      if (seen.has(key)) return [];
      seen.add(key);
      return [move(item, span, file)];
    });
  });
}

/** Why a binding can't be renamed, if it can't. */
export function renameRefusal({ binding }: Mention): string | undefined {
  return binding.kind === "guard" ? `'${binding.name}' is a guard because of its name.` : undefined;
}

/** The place of a symbol that a search found. Undefined for one that lowering added. */
export function toSourceSymbol(file: LoweredDocument, name: string, lowered: Span): Span | undefined {
  const span = file.toSourceSpan(lowered);
  const isAdded =
    file.groups.some(({ helpers }) => helpers.includes(name)) ||
    (file.groupAt(span.start) !== undefined && !file.text(span).includes(name));
  return isAdded ? undefined : span;
}
