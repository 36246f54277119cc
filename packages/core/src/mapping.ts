import { lastAtMost } from "./lines";
import type { Span } from "./model";

/**
 * A stretch of lowered text, and the user's text that it stands for.
 *
 * - `copy`: the same characters.
 * - `name`: one identifier, spelt differently on the two sides, such as a unified parameter.
 * - `generated`: text that the user never wrote. `source` is the place to blame.
 */
export interface Segment {
  kind: "copy" | "name" | "generated";
  lowered: Span;
  source: Span;
  /** A second printing of this source, such as a constraint repeated in the parameter list. */
  echo?: boolean;
}

/** Maps offsets and spans between the lowered text and the user's, both ways. */
export class Mapping {
  constructor(
    /** In order, covering the lowered text without gaps. */
    readonly segments: readonly Segment[],
    private readonly findMerged: () => readonly Segment[] = () => [],
  ) {}

  private foundMerged?: readonly Segment[];

  /**
   * Identifiers that were not printed because their twin was: the later overloads' names, parameters,
   * and shared constraints and defaults. `lowered` is the twin. Only editors ask, so they are found late.
   */
  get merged(): readonly Segment[] {
    return (this.foundMerged ??= this.findMerged());
  }

  static identity(length: number): Mapping {
    const whole = { start: 0, end: length };
    return new Mapping([{ kind: "copy", lowered: whole, source: whole }]);
  }

  segmentAt(loweredOffset: number): Segment {
    const { segments } = this;
    const index = lastAtMost(segments.length, (at) => segments[at]!.lowered.start, loweredOffset);
    return segments[Math.max(0, index)]!;
  }

  /** Every lowered offset has an answer. */
  toSource(loweredOffset: number): number {
    const { kind, lowered, source } = this.segmentAt(loweredOffset);
    if (loweredOffset >= lowered.end) return source.end;
    return kind === "copy" ? source.start + Math.max(0, loweredOffset - lowered.start) : source.start;
  }

  /** Every lowered span has an answer. Use it to show a place, never to edit one. */
  toSourceSpan(span: Span): Span {
    const start = this.toSource(span.start);
    if (span.end <= span.start) return { start, end: start };
    const { kind, lowered, source } = this.segmentAt(span.end - 1);
    const end = kind === "copy" ? source.end - Math.max(0, lowered.end - span.end) : source.end;
    return { start, end: end > start ? end : this.segmentAt(span.start).source.end };
  }

  /**
   * All the places where the user wrote exactly what this lowered span holds, merged twins included.
   * Empty if the span touches generated text. This is the one to use for edits.
   */
  toWrittenSpans(span: Span): Span[] {
    const same = ({ lowered }: Segment) => lowered.start === span.start && lowered.end === span.end;
    const twins = this.merged.filter(same).map(({ source }) => source);
    let segment = this.segmentAt(span.start);
    if (segment.kind === "generated" && span.start === span.end && span.start === segment.lowered.start) {
      segment = this.segmentAt(span.start - 1);
    }
    if (segment.kind === "name" && same(segment)) return [segment.source, ...twins];
    if (segment.kind !== "copy" || span.end > segment.lowered.end) return twins;
    const shift = segment.source.start - segment.lowered.start;
    return [{ start: span.start + shift, end: span.end + shift }, ...twins];
  }

  /**
   * The lowered offsets for a cursor in the user's text, best first. A cursor just after a fragment counts
   * as in it. Empty where nothing was printed, as for the later overloads' keywords.
   */
  toLowered(sourceOffset: number): number[] {
    return this.offsetsIn([...this.segments, ...this.merged], sourceOffset);
  }

  /** The same without the merged twins, which take time to find. */
  toPrinted(sourceOffset: number): number[] {
    return this.offsetsIn(this.segments, sourceOffset);
  }

  private offsetsIn(segments: readonly Segment[], sourceOffset: number): number[] {
    const rank = ({ source, echo }: Segment) => (sourceOffset === source.end ? 2 : 0) + (echo ? 1 : 0);
    const offsets = segments
      .filter(
        ({ kind, source }) =>
          kind !== "generated" && source.start <= sourceOffset && sourceOffset <= source.end,
      )
      .sort((a, b) => rank(a) - rank(b))
      .map(({ lowered, source }) =>
        sourceOffset === source.end
          ? lowered.end
          : Math.min(lowered.start + sourceOffset - source.start, lowered.end - 1),
      );
    return [...new Set(offsets)];
  }
}
