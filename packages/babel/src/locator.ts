import type { File } from "@babel/types";
import { LineIndex, type Lowering, type Mapping, type Span } from "@type-overloads/core";

export interface Position {
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
  index: number;
}

/**
 * Gives Babel's positions in the user's text. A host that parses part of a larger file shifts every
 * position with `startLine`, `startColumn` and `startIndex`; the tree of an empty text shows by how much.
 */
export class Locator {
  private readonly lines: LineIndex;
  private readonly origin: Position;
  private readonly mapping: Mapping;
  /** The end of each overload, by the end of its name. */
  private readonly overloadEnds = new Map<number, number>();

  constructor(
    private readonly source: string,
    { mapping, groups }: Lowering,
    emptyFile: File,
  ) {
    this.mapping = mapping;
    for (const { nameSpan, end } of groups.flatMap(({ group }) => group.overloads)) {
      this.overloadEnds.set(nameSpan.end, end);
    }
    this.lines = new LineIndex(source);
    this.origin = { ...emptyFile.loc!.start, index: emptyFile.start! };
  }

  /** The position of an offset in the user's text. */
  at(offset: number): Position {
    const { origin } = this;
    const { line, column } = this.lines.positionAt(offset);
    return {
      line: origin.line + line,
      column: line === 0 ? origin.column + column : column,
      index: origin.index + offset,
    };
  }

  /** The position in the user's text for an index that the parser gave in the lowered text. */
  point(index: number): Position {
    return this.at(this.mapping.toSource(index - this.origin.index));
  }

  range({ start, end }: Span): { start: Position; end: Position } {
    const { index } = this.origin;
    const span = this.mapping.toSourceSpan({ start: start - index, end: end - index });
    // Generated text, such as an alias's semicolon, is blamed on an overload's name. A node that ends in it
    // reaches to the end of that overload: Babel spaces the comments that follow by that line.
    const endsGenerated = this.mapping.segmentAt(end - index - 1).kind === "generated";
    const overloadEnd = endsGenerated ? this.overloadEnds.get(span.end) : undefined;
    return { start: this.at(span.start), end: this.at(overloadEnd ?? span.end) };
  }

  /** How the user spelt the identifier at an index of the lowered text. Undefined for a generated one. */
  writtenName(index: number, loweredName: string): string | undefined {
    const { kind, source } = this.mapping.segmentAt(index - this.origin.index);
    if (kind === "generated") return undefined;
    return kind === "name" ? this.source.slice(source.start, source.end) : loweredName;
  }
}
