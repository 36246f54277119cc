/** Completion offers the names that the user wrote, and none that lowering made. */
import type { Binding } from "@type-overloads/core";
import { holdsMachinery } from "./edits";
import { describesAlias, describeWritten, listOverloads } from "./hover";
import { bindingsOf, IDENTIFIER, identifiersIn, touches } from "./lowered-document";
import type { LoweredDocument, LoweredDocuments, PlacedGroup } from "./lowered-document";

/** Where to ask the server. */
export interface CompletionSite {
  lowered: number;
  /** The cursor's own text was not printed, so the answer's spans are about another place. */
  borrowed: boolean;
}

/** A new name is being typed, so a list would only get in the way. Some of these are not printed as names. */
export function declaresAt(file: LoweredDocument | undefined, offset: number): boolean {
  const overload = file?.overloadAt(offset);
  return !!overload && [overload.nameSpan, ...bindingsOf(overload)].some((name) => touches(name, offset));
}

/** Between two overloads, or on the keywords that start one. In the lowered text, that is inside a type. */
function startsStatement({ file, group }: PlacedGroup, offset: number): boolean {
  const isInComment = group.comments.some(
    (comment) => comment.start < offset && offset < comment.end + Number(file.text(comment).startsWith("//")),
  );
  const aliases = [...group.overloads, ...group.unreadable];
  return (
    !isInComment && !aliases.some(({ nameSpan, end }) => touches({ start: nameSpan.start, end }, offset))
  );
}

export function completionSite(file: LoweredDocument, offset: number): CompletionSite {
  const group = file.groupAt(offset);
  if (group && startsStatement(group, offset)) return { lowered: group.lowered.start, borrowed: true };
  const lowered = file.toLowered(offset);
  if (lowered !== undefined) return { lowered, borrowed: false };
  // Any place in the group that expects a type has the same outer names in scope.
  const bodies = group?.group.overloads.map(({ body }) => file.toLowered(body.start));
  const nearby = bodies?.find((start) => start !== undefined);
  return { lowered: nearby ?? file.toLoweredCover({ start: offset, end: offset }).start, borrowed: true };
}

export interface CompletionChanges {
  hides(name: string, isTypeParameter: boolean): boolean;
  /** For an entry that writes more than its name, such as a method with its signature. */
  mayInsert(text: string | undefined): boolean;
  /** To offer as type parameters. */
  bindings: string[];
  /** To offer as keywords. */
  keywords: string[];
}

/** `offered` is the server's list for a cursor at `offset`. */
export function completionChanges(
  documents: LoweredDocuments,
  file: LoweredDocument | undefined,
  offset: number,
  offered: readonly string[],
): CompletionChanges {
  const helpers = new Set(documents.all().flatMap(({ groups }) => groups.flatMap((group) => group.helpers)));
  const mayInsert = (text = "") => !holdsMachinery(documents, text);
  const group = file?.groupAt(offset);
  const expectsType = offered.includes("keyof") && offered.includes("unknown");
  const scope = group && expectsType ? scopeAt(group, offset) : undefined;
  const { bindings = [], foreign, mayVanish } = scope ?? {};
  return {
    hides: (name, isTypeParameter) =>
      helpers.has(name) || bindings.includes(name) || (isTypeParameter && foreign?.has(name) === true),
    mayInsert,
    bindings,
    keywords: mayVanish && !offered.includes("vanish") ? ["vanish"] : [],
  };
}

interface Scope {
  bindings: string[];
  /** The names that mean nothing here, if the server offers them as type parameters. */
  foreign?: Set<string>;
  mayVanish: boolean;
}

const WRITTEN_VARIABLE = new RegExp(`(?<=\\binfer\\s+)${IDENTIFIER.source}`, "gu");
const RENAMED_IMPORT = new RegExp(`(${IDENTIFIER.source})\\s+as\\s+(${IDENTIFIER.source})\\s*[,}]`, "gu");
const LAST_WORD = /[$\p{ID_Continue}]+$/u;

function scopeAt({ file, group, lowered }: PlacedGroup, offset: number): Scope | undefined {
  const overload = file.overloadAt(offset);
  const alias = overload ?? group.unreadable.findLast(({ start }) => start <= offset);
  if (!alias || offset < alias.nameSpan.start) return undefined;
  const typedSoFar = file.text({ start: alias.start, end: offset }).replace(LAST_WORD, "");
  const mayVanish = !typedSoFar.startsWith("export") && /=\s*$/.test(typedSoFar);
  // The server sees a half-typed overload as it is written, and lacks only its pattern variables.
  if (!overload) return { bindings: [...new Set(typedSoFar.match(WRITTEN_VARIABLE))], mayVanish };

  const own = bindingsOf(overload);
  const isInScope = ({ kind, start, uses }: Binding) =>
    kind === "parameter" ||
    (kind === "variable" && Math.min(start, ...uses.map((use) => use.start)) < offset);

  // Of the alias's type parameters, those of the overload's inner types and of an enclosing function are real.
  const foreign = new Set(identifiersIn(file.loweredText(lowered)));
  const outer = group.overloads.flatMap(({ body }) => body.references).filter(({ binding }) => !binding);
  for (const name of [...identifiersIn(typedSoFar), ...outer.map(({ name }) => name)]) foreign.delete(name);
  for (const { name } of own) foreign.add(name);
  return { bindings: [...new Set(own.filter(isInScope).map(({ name }) => name))], foreign, mayVanish };
}

/** Where a list was asked for. `text` is the whole of the user's text. */
export interface Cursor {
  file: LoweredDocument | undefined;
  text: string;
  offset: number;
}

/** What to show in place of an entry's detail, if the entry is a group or a binding. */
export function writtenDetail(
  documents: LoweredDocuments,
  name: string,
  detail: string | undefined,
  { file, text, offset }: Cursor,
): string | undefined {
  const overload = file?.overloadAt(offset);
  const binding = overload && bindingsOf(overload).find((each) => each.name === name);
  if (file && binding) return describeWritten(file, binding.start)?.code;

  if (detail !== undefined && !describesAlias(detail)) return undefined;
  const renames = detail?.startsWith("(alias)") ? [...text.matchAll(RENAMED_IMPORT)] : [];
  const declared = renames.find(([, , local]) => local === name)?.[1] ?? name;
  const named = documents
    .all()
    .flatMap(({ groups }) => groups.filter(({ group }) => group.name === declared));
  const local = named.findLast(
    (each) => each.file === file && touches(each.group.block ?? { start: 0, end: Infinity }, offset),
  );
  if (local) return listOverloads(local);

  // The detail is all that a language server tells of an entry, so another file's group is known by its shape.
  const firstParameter = /^[^=\n]*?<\s*([^\s,>]+)[^]*\bextends\b/m.exec(detail ?? "")?.[1];
  const candidates = named.filter(
    ({ file, lowered, loweredName }) =>
      identifiersIn(file.loweredText({ start: loweredName.end, end: lowered.end }))[0] === firstParameter,
  );
  const shown = new Set(identifiersIn(detail ?? ""));
  const likeness = ({ file, lowered }: PlacedGroup) => {
    const printed = new Set(identifiersIn(file.loweredText(lowered)));
    return [...printed].filter((each) => shown.has(each)).length / new Set([...printed, ...shown]).size;
  };
  const [likest] = candidates.sort((a, b) => likeness(b) - likeness(a));
  return likest && listOverloads(likest);
}
