import { lastAtMost } from "./lines";
import type { Span } from "./model";

export const contains = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;
export const textOf = (source: string, { start, end }: Span) => source.slice(start, end);
export const inSourceOrder = (a: Span, b: Span) => a.start - b.start;

/** Those of `sorted`, which is in source order, that lie inside `span`. */
export function within<Item extends Span>(sorted: readonly Item[], span: Span): Item[] {
  const startAt = (index: number) => sorted[index]!.start;
  const first = lastAtMost(sorted.length, startAt, span.start - 1) + 1;
  const last = lastAtMost(sorted.length, startAt, span.end);
  return sorted.slice(first, last + 1).filter(({ end }) => end <= span.end);
}
