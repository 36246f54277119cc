/** Where go-to-definition lands. */
import type { Match } from "@type-overloads/checker/typed";
import type { Overload, Span } from "@type-overloads/core";
import { touches, type LoweredDocument, type PlacedGroup } from "./lowered-document";

/** The overloads that one reference resolves to. */
export type Choice = Pick<Match, "overloads" | "waits">;

export interface Target {
  name: Span;
  declaration: Span;
}

/** The overloads that matched, or else all of them. */
export function chosenOverloads({ group }: PlacedGroup, choice: Choice | undefined): Overload[] {
  const matched = group.overloads.filter((_, index) => choice?.overloads.includes(index));
  return matched.length > 0 ? matched : group.overloads;
}

export function targetsOf(target: PlacedGroup, choice: Choice | undefined): Target[] {
  return chosenOverloads(target, choice).map((overload) => ({
    name: overload.nameSpan,
    declaration: overload,
  }));
}

/** The answer for a cursor on a binding or on an overload's own name, which needs no server. */
export function writtenTargets(file: LoweredDocument, offset: number): Target[] | undefined {
  const mention = file.mentionAt(offset);
  if (mention) return [{ name: mention.binding, declaration: mention.binding }];
  const overload = file.overloadAt(offset);
  return overload && touches(overload.nameSpan, offset)
    ? targetsOf(file.groupAt(offset)!, undefined)
    : undefined;
}
