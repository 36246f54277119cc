/** Finds a printed twin for each identifier that the output leaves out because it says nothing new. */
import { bindingsOf, headFragments } from "../bindings";
import { isWordCharacter } from "../locate/characters";
import { TypeTokens } from "../locate/type-tokens";
import type { Segment } from "../mapping";
import type { Binding, Fragment, Group, Span } from "../model";
import { contains } from "../spans";
import type { PrintedNames } from "./pieces";

interface Word extends Span {
  /** Words that mean the same thing share this. */
  meaning: Binding | string;
}

/** `segments` are those of the group's own lowered text. */
export function findMerged(
  source: string,
  group: Group,
  printed: PrintedNames,
  segments: Segment[],
): Segment[] {
  const written = segments.filter(({ kind }) => kind !== "generated");
  const printingOf = (word: Span): Span | undefined => {
    const segment = written.find((each) => contains(each.source, word));
    if (segment?.kind !== "copy") return segment?.lowered;
    const start = segment.lowered.start + word.start - segment.source.start;
    return { start, end: start + word.end - word.start };
  };

  const words = group.overloads.flatMap((overload): Word[] => [
    { ...overload.nameSpan, meaning: "the group" },
    ...bindingsOf(overload)
      .filter((binding) => !headFragments(overload).some((each) => contains(each, binding)))
      .map((binding) => ({ start: binding.start, end: binding.end, meaning: meaningOf(binding) })),
    ...headFragments(overload).flatMap((fragment) => wordsOf(source, fragment)),
  ]);

  const twins = new Map<Word["meaning"], Span>(
    printed.parameters.map((span, position) => [`#${position}`, span]),
  );
  const unprinted = words.filter((word) => {
    const lowered = printingOf(word);
    if (lowered && !twins.has(word.meaning)) twins.set(word.meaning, lowered);
    return !lowered;
  });
  return unprinted.flatMap(({ start, end, meaning }) => {
    const lowered = twins.get(meaning);
    return lowered ? [{ kind: "name", lowered, source: { start, end } }] : [];
  });
}

const meaningOf = (binding: Binding) => (binding.kind === "parameter" ? `#${binding.position}` : binding);

/** The identifiers and strings. Within a group an outer name, with its qualifiers, means one thing. */
function wordsOf(source: string, { start, end, references }: Fragment): Word[] {
  const words: Word[] = [];
  const tokens = new TypeTokens(source, start);
  let qualified = "";
  for (let token, previous = ""; (token = tokens.next()) && tokens.start < end; previous = token) {
    if (!isWordCharacter(token[0]!) && !"\"'".includes(token[0]!)) continue;
    const reference = references.find((each) => each.start === tokens.start);
    qualified =
      previous === "."
        ? `${qualified}.${token}`
        : `${reference ? "type" : previous === "typeof" ? "value" : "word"} ${token.replace(/['"]/g, "")}`;
    words.push({
      start: tokens.start,
      end: tokens.end,
      meaning: reference?.binding ? meaningOf(reference.binding) : qualified,
    });
  }
  return words;
}
