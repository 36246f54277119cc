/** Finds the printed twin of each identifier that the output holds only once. */
import { isWordCharacter } from "../locate/characters";
import { TypeTokens } from "../locate/type-tokens";
import type { Segment } from "../mapping";
import type { Fragment, Group, Span } from "../model";
import { writtenKey } from "../read/type-key";
import { contains, inSourceOrder } from "../spans";
import type { PrintedNames } from "./print-group";

/** `segments` are those of the group's own lowered text. */
export function findMerged(
  source: string,
  group: Group,
  printed: PrintedNames,
  segments: Segment[],
): Segment[] {
  const merged: Segment[] = [];
  const add = (lowered: Span, { start, end }: Span) =>
    merged.push({ kind: "name", lowered, source: { start, end } });
  const written = segments.filter(({ kind }) => kind !== "generated");
  const printingsOf = (word: Span) =>
    written
      .filter((segment) => contains(segment.source, word))
      .map(({ kind, lowered, source: from }) => {
        const start = lowered.start + word.start - from.start;
        return kind === "name" ? lowered : { start, end: start + word.end - word.start };
      });

  for (const { nameSpan } of group.overloads.slice(1)) add(printed.name, nameSpan);
  const alike = new Map<string, Fragment[]>();
  for (const parameter of group.overloads.flatMap(({ parameters }) => parameters)) {
    if (printingsOf(parameter).length === 0) add(printed.parameters[parameter.position]!, parameter);
    for (const role of ["constraint", "default"] as const) {
      const fragment = parameter[role];
      if (!fragment) continue;
      const key = `${role} ${parameter.position} ${writtenKey(fragment)}`;
      alike.set(key, [...(alike.get(key) ?? []), fragment]);
    }
  }

  for (const fragments of alike.values()) {
    if (fragments.length < 2) continue;
    const words = fragments.map((fragment) => wordsOf(source, fragment));
    words[0]!.forEach((_, index) => {
      const twins = words.flatMap((list) => list[index] ?? []);
      const printings = twins.map(printingsOf);
      const lowered = printings.find((list) => list.length > 0)?.[0];
      if (lowered)
        for (const [at, twin] of twins.entries()) if (printings[at]!.length === 0) add(lowered, twin);
    });
  }
  // A trailing variable is declared by the `infer` that its first mention became.
  for (const variable of group.overloads.flatMap(({ variables }) => variables)) {
    const lowered =
      printingsOf(variable).length === 0 && variable.uses.toSorted(inSourceOrder).flatMap(printingsOf)[0];
    if (lowered) add(lowered, variable);
  }
  return merged;
}

/** The identifiers and strings. Fragments that are written alike have the same ones, in the same order. */
function wordsOf(source: string, { start, end }: Span): Span[] {
  const words: Span[] = [];
  const tokens = new TypeTokens(source, start);
  for (let token; (token = tokens.next()) && tokens.start < end;) {
    if (isWordCharacter(token[0]!) || "\"'".includes(token[0]!))
      words.push({ start: tokens.start, end: tokens.end });
  }
  return words;
}
