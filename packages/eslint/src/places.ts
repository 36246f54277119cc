/** Questions about where a span of the lowered text lies. */
import type { Fragment, Group, LoweredGroup, Lowering, Segment, Span } from "@type-overloads/core";

export const contains = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;
export const overlaps = (a: Span, b: Span) => a.start < b.end && b.start < a.end;
export const isSame = (a: Span, b: Span) => a.start === b.start && a.end === b.end;
export const textAt = (text: string, { start, end }: Span) => text.slice(start, end);

/** The group whose lowered text holds all of the span. An empty span at its edge is outside. */
export function groupAround({ groups }: Lowering, span: Span): LoweredGroup | undefined {
  return groups.find(({ lowered }) => contains(lowered, span) && overlaps(lowered, span));
}

/** The segments of the first and the last character. */
export function endsOf({ mapping }: Lowering, { start, end }: Span): [Segment, Segment] {
  return [mapping.segmentAt(start), mapping.segmentAt(Math.max(start, end - 1))];
}

/** Like the mapping's, but an end at the edge of a lowered group is at the edge of the written one. */
export function toSourceSpan(lowering: Lowering, span: Span): Span {
  const edge = (offset: number) => {
    for (const { lowered, group } of lowering.groups) {
      if (offset === lowered.start) return group.start;
      if (offset === lowered.end) return group.end;
    }
    return undefined;
  };
  const { start, end } = lowering.mapping.toSourceSpan(span);
  return { start: edge(span.start) ?? start, end: edge(span.end) ?? end };
}

/** Every type that the user wrote in a group: constraints, defaults and bodies. */
export function fragmentsOf({ overloads }: Group): Fragment[] {
  return overloads.flatMap(({ parameters, guards, variables, body }) =>
    [
      ...[...parameters, ...guards].flatMap((each) => [each.constraint, each.default]),
      ...variables.map(({ constraint }) => constraint),
      body,
    ].filter((fragment) => fragment !== undefined),
  );
}
