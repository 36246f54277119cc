/** Semantic tokens. */
import type { Span } from "@type-overloads/core";
import { bindingsOf, type LoweredDocument } from "./lowered-document";
import { toWritten } from "./occurrences";

export interface Token<Style> extends Span {
  style: Style;
}

/** The tokens that overlap `within`, in order. `bindingStyle` is the host's style for a type parameter. */
export function toSourceTokens<Style>(
  file: LoweredDocument,
  tokens: readonly Token<Style>[],
  within: Span,
  bindingStyle: (declares: boolean) => Style | undefined,
): Token<Style>[] {
  const written = toWritten(
    tokens,
    (lowered) => ({ file, lowered }),
    ({ style }, { start, end }) => ({ start, end, style }),
  );
  const byStart = new Map(written.map((token) => [token.start, token]));
  // Some bindings, such as guards, are never printed, so the server gives them no colour.
  for (const binding of file.groups.flatMap(({ group }) => group.overloads.flatMap(bindingsOf))) {
    for (const span of [binding, ...binding.uses]) {
      const style = bindingStyle(span === binding);
      if (style !== undefined) byStart.set(span.start, { start: span.start, end: span.end, style });
    }
  }
  return [...byStart.values()]
    .filter(({ start, end }) => start < within.end && within.start < end)
    .sort((a, b) => a.start - b.start);
}
