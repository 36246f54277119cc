/** Types as the server prints them, reworded for the user. */
import { hideMachinery } from "@type-overloads/checker/shared";
import { IDENTIFIER, type LoweredDocument, type LoweredDocuments } from "./lowered-document";

const KEY_FILTER = /\btrue extends [$\p{ID_Continue}]+\$Vanishes[$\w]*</u;
const FILTER_BRANCHES = /^ \? never : /;
/** The `as` clause that is left when the filter was all of it: `[K in keyof T as K]`. */
const IDLE_CLAUSE = /(?<=\[([$\p{ID_Continue}]+) in [^\n]*) as \1(?=\])/gu;
/** A type parameter is printed with its default, which marks a missing argument: `value: Value = Result$Omitted`. */
const LAST_DEFAULT = / = (?:\w+ & )?[$\p{ID_Continue}]+\$Omitted[$\w]*$/mu;
/** What an overload can declare inside its types. Any other name is from outside, with parameters of its own. */
const MEMBER = /^\((?:property|method|parameter|type parameter|getter|setter|accessor|index)\) /m;

/** Removes the test that `vanish` adds to the keys of a mapped type. */
function hideKeyFilters(text: string): string {
  const filter = KEY_FILTER.exec(text);
  if (!filter) return text;
  let end = filter.index + filter[0].length;
  for (let depth = 1; depth > 0 && end < text.length; end++) {
    if (text[end] === "<") depth++;
    else if (text[end] === ">" && text[end - 1] !== "=") depth--;
  }
  const rest = text.slice(end).replace(FILTER_BRANCHES, "");
  return hideKeyFilters(text.slice(0, filter.index) + rest).replace(IDLE_CLAUSE, "");
}

export function rewording(documents: LoweredDocuments): (text: string) => string {
  return (text) =>
    hideMachinery(text.includes("$") ? hideKeyFilters(text).replace(LAST_DEFAULT, "") : text, documents);
}

/** For a hover at `offset`. A member of an overload's type gets that overload's parameter names back. */
export function hoverRewording(
  documents: LoweredDocuments,
  file: LoweredDocument | undefined,
  offset: number,
): (text: string) => string {
  const overload = file?.overloadAt(offset);
  const names = overload && file?.respellings(overload);
  return (text) => {
    const plain = rewording(documents)(text);
    if (!names?.size || !MEMBER.test(plain)) return plain;
    return plain.replace(IDENTIFIER, (name) => names.get(name) ?? name);
  };
}
