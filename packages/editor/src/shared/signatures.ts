/** Signature help in the argument list of a group: one signature for each overload. */
import type { Parameter } from "@type-overloads/core";
import { documentationOf, oneLine } from "./hover";
import type { LoweredDocument, PlacedGroup } from "./lowered-document";

export interface Signatures {
  signatures: { name: string; parameters: { name: string; label: string }[]; documentation: string }[];
  /** The first that has room for the argument under the cursor. */
  active: number;
}

function labelOf(file: LoweredDocument, parameter: Parameter): string {
  const { name, constraint, default: fallback } = parameter;
  const parts = [
    name,
    constraint && `extends ${file.text(constraint)}`,
    fallback && `= ${file.text(fallback)}`,
  ];
  return oneLine(parts.filter(Boolean).join(" "));
}

export function signaturesOf(target: PlacedGroup, argumentIndex: number): Signatures {
  const { file, group } = target;
  return {
    signatures: group.overloads.map((overload) => ({
      name: group.name,
      parameters: overload.parameters.map((each) => ({ name: each.name, label: labelOf(file, each) })),
      documentation: documentationOf(target, overload),
    })),
    active: Math.max(
      0,
      group.overloads.findIndex(({ parameters }) => parameters.length > argumentIndex),
    ),
  };
}

/** A list of type arguments that is open at a cursor. */
export interface OpenList {
  /** The last character of the name before the list, in the text that the server has. */
  name: number;
  /** Just after the `<`. */
  start: number;
  argumentIndex: number;
}

const LONGEST_LIST = 2000;

/** TypeScript finds no list for a type that was imported, so this looks back from the cursor. */
export function openListAt(
  text: string,
  cursor: number,
  file: LoweredDocument | undefined,
): OpenList | undefined {
  let depth = 0;
  let argumentIndex = 0;
  for (let at = cursor - 1; at > Math.max(0, cursor - LONGEST_LIST); at--) {
    const character = text[at]!;
    if ("\"'`".includes(character)) {
      // An odd number of these earlier on the line means that this one closes a string.
      const line = text.slice(text.lastIndexOf("\n", at) + 1, at);
      if (line.split(character).length % 2 === 0) at = text.lastIndexOf(character, at - 1);
    } else if (")]}".includes(character) || (character === ">" && text[at - 1] !== "=")) {
      depth++;
    } else if (depth > 0) {
      if ("([{<".includes(character)) depth--;
    } else if (character === "<") {
      const last = text.slice(0, at).trimEnd().length - 1;
      const isDeclaration = /\btype\s+\S+$/.test(text.slice(Math.max(0, last - 200), last + 1));
      const name = file ? file.toLowered(last) : last;
      return name === undefined || isDeclaration ? undefined : { name, start: at + 1, argumentIndex };
    } else if (character === ";") {
      return undefined;
    } else if (character === ",") {
      argumentIndex++;
    } else if ("([{".includes(character)) {
      argumentIndex = 0;
    }
  }
  return undefined;
}
