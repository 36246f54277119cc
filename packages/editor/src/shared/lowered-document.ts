import type { LoweredFiles } from "@type-overloads/checker/shared";
import { GroupMemory, lowerText } from "@type-overloads/core";
import type { Binding, LoweredGroup, Lowering, Overload, Span } from "@type-overloads/core";
import { isLowerable, mayNeedLowering } from "@type-overloads/core/screen";

/** A cursor at either end of a span counts as on it. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const bindingsOf = (overload: Overload): Binding[] => [
  ...overload.parameters,
  ...overload.variables,
  ...overload.guards,
];

export const IDENTIFIER = /[$_\p{ID_Start}][$\p{ID_Continue}]*/gu;

export const identifiersIn = (text: string): string[] => text.match(IDENTIFIER) ?? [];

const LEADING_KEYWORDS = new Set(["extends", "infer", "keyof", "readonly"]);

/** A group, with the file that declares it. */
export interface PlacedGroup extends LoweredGroup {
  file: LoweredDocument;
}

/** One mention of a parameter, pattern variable or guard. */
export interface Mention extends Span {
  binding: Binding;
  overload: Overload;
}

/** The files that a server sees lowered. */
export interface LoweredDocuments extends LoweredFiles {
  get: (fileName: string) => LoweredDocument | undefined;
  all(): LoweredDocument[];
}

/** One version of a file that the server sees lowered. Offsets are in the user's text unless named otherwise. */
export class LoweredDocument {
  readonly groups: PlacedGroup[];

  /**
   * Undefined for a file that the server may see as it is. An `earlier` version of the file saves time.
   * `extension` is for an unsaved one, whose name has none.
   */
  static of(
    fileName: string,
    source: string,
    earlier?: LoweredDocument,
    extension = "",
  ): LoweredDocument | undefined {
    if (!isLowerable(fileName + extension) || !mayNeedLowering(source)) return undefined;
    const memory = earlier?.memory ?? new GroupMemory();
    const lowering = lowerText(source, { fileName: fileName + extension, screened: true, memory });
    const matters = lowering.changed || lowering.diagnostics.length > 0;
    return matters ? new LoweredDocument(fileName, source, lowering, memory) : undefined;
  }

  private constructor(
    readonly fileName: string,
    readonly source: string,
    readonly lowering: Lowering,
    private readonly memory: GroupMemory,
  ) {
    this.groups = lowering.groups.map((group) => ({ ...group, file: this }));
  }

  text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  loweredText({ start, end }: Span): string {
    return this.lowering.code.slice(start, end);
  }

  groupAt(offset: number): PlacedGroup | undefined {
    return this.groups.find(({ group }) => touches(group, offset));
  }

  overloadAt(offset: number): Overload | undefined {
    return this.groupAt(offset)?.group.overloads.findLast((overload) => touches(overload, offset));
  }

  /** The group whose alias has its name at this lowered offset. */
  groupNamedAt(loweredOffset: number): PlacedGroup | undefined {
    return this.groups.find(({ loweredName }) => loweredName.start === loweredOffset);
  }

  mentionAt(offset: number): Mention | undefined {
    const overload = this.overloadAt(offset);
    if (!overload) return undefined;
    for (const binding of bindingsOf(overload)) {
      const span = [binding, ...binding.uses].find((mention) => touches(mention, offset));
      if (span) return { start: span.start, end: span.end, binding, overload };
    }
    return undefined;
  }

  /** The same for references and rename, where TypeScript takes a cursor on `keyof` to mean the name after it. */
  mentionMeantAt(offset: number): Mention | undefined {
    const word = this.wordAt(offset);
    if (!word || !LEADING_KEYWORDS.has(this.text(word))) return this.mentionAt(offset);
    return this.mentionAt(word.end + this.source.slice(word.end).search(/\S|$/));
  }

  /** The identifier under a cursor. */
  wordAt(offset: number): Span | undefined {
    const lineStart = this.source.lastIndexOf("\n", offset - 1) + 1;
    const words = new RegExp(IDENTIFIER);
    words.lastIndex = Math.min(lineStart, offset);
    for (let word; (word = words.exec(this.source)) && word.index <= offset;) {
      if (offset <= words.lastIndex) return { start: word.index, end: words.lastIndex };
    }
    return undefined;
  }

  /** Where to put a question about this cursor. Undefined on text that was not printed. */
  toLowered(offset: number): number | undefined {
    const group = this.groupAt(offset);
    const isHalfTypedName = group?.group.unreadable.some(({ nameSpan }) => touches(nameSpan, offset));
    return isHalfTypedName ? group!.loweredName.start : this.lowering.mapping.toLowered(offset)[0];
  }

  /** All the places where the user wrote a lowered name. A half-typed overload has its group's name too. */
  toWrittenNames(lowered: Span): Span[] {
    const halfTyped = this.groupNamedAt(lowered.start)?.group.unreadable ?? [];
    return [...this.lowering.mapping.toWrittenSpans(lowered), ...halfTyped.map(({ nameSpan }) => nameSpan)];
  }

  /** The lowered text for a selection. Where an end was not printed, it moves outwards. */
  toLoweredSpan({ start, end }: Span): Span {
    const from = this.toLowered(start);
    const to = this.toLowered(end);
    const exact = from !== undefined && to !== undefined && from <= to;
    return exact ? { start: from, end: to } : this.toLoweredCover({ start, end });
  }

  /** A lowered span that holds all that was printed for this one. Inside a group, order is not kept. */
  toLoweredCover({ start, end }: Span): Span {
    const { code, mapping } = this.lowering;
    const before = mapping.segments.findLast(({ source }) => source.end <= start);
    const after = mapping.segments.find(({ source }) => source.start >= end);
    return {
      start: this.groupAt(start)?.lowered.start ?? this.toLowered(start) ?? before?.lowered.end ?? 0,
      end: this.groupAt(end)?.lowered.end ?? this.toLowered(end) ?? after?.lowered.start ?? code.length,
    };
  }

  /** The user's offset for a lowered one, unless that is inside generated text. */
  toWrittenOffset(lowered: number): number | undefined {
    return this.lowering.mapping.toWrittenSpans({ start: lowered, end: lowered })[0]?.start;
  }

  /** The place to show for a lowered span. */
  toSourceSpan(lowered: Span): Span {
    const declared = this.groups.find(
      (group) => contains(group.lowered, lowered) && contains(lowered, group.loweredName),
    );
    const isDeclaration = declared && lowered.end > declared.loweredName.end;
    return isDeclaration ? declared.group : this.lowering.mapping.toSourceSpan(lowered);
  }

  /** The user's span for what an answer about `cursor` covers. A twin's own place wins over the printed one. */
  toSourceSpanAt(lowered: Span, cursor: number): Span {
    const spans = this.lowering.mapping.toWrittenSpans(lowered);
    const written =
      spans.find((span) => touches(span, cursor)) ??
      spans.find(({ start }) => this.overloadAt(start) === this.overloadAt(cursor));
    if (written) return written;
    const shown = this.toSourceSpan(lowered);
    return touches(shown, cursor) ? shown : (this.wordAt(cursor) ?? { start: cursor, end: cursor });
  }

  /** Each name that an overload's text was printed with, and the name that the user gave it. */
  respellings(overload: Span): Map<string, string> {
    const { segments, merged } = this.lowering.mapping;
    const names = [...segments, ...merged]
      .filter(({ kind, source }) => kind === "name" && contains(overload, source))
      .map(({ lowered, source }) => [this.loweredText(lowered), this.text(source)] as const);
    return new Map(names.filter(([printed, written]) => printed !== written));
  }
}
