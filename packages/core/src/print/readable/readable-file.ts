/** The readable layout of one file: which groups can have it, and the text around them. */
import { lastAtMost } from "../../lines";
import type { Group, Span } from "../../model";
import type { FileText } from "../../resolve/excerpts";
import type { ResolvedGroup } from "../../resolve/resolve-group";
import type { Replacement } from "../../resolve/tree";
import { within } from "../../spans";
import type { PrintedNames } from "../pieces";
import type { Writer } from "../writer";
import { isDirective, movesWithBody } from "../../directives";
import { asReplacement, isBlank } from "./page";
import { ReadablePrinter } from "./print-readable";
import { erase, type Style, styleOf } from "./style";
import { tagRemovals } from "./tags";

/** `from` is always the offset up to which the source has been printed. */
export class ReadableFile {
  private readonly style: Style;

  constructor(
    private readonly file: FileText,
    private readonly writer: Writer,
  ) {
    this.style = styleOf(file.source);
  }

  /** A property that vanishes takes its lines with it. */
  tidied(rewrite: Replacement, from: number): Replacement {
    return isBlank(rewrite.parts) ? clipped(asReplacement(erase(this.file.source, rewrite)), from) : rewrite;
  }

  editsBefore({ overloads, start }: Group, from: number): Replacement[] {
    const { doc } = overloads[0]!;
    if (!doc || doc.start < from || doc.end > start) return [];
    return tagRemovals(this.file.source, doc).map((each) => clipped(asReplacement(each), from));
  }

  /** Prints nothing for a group that has to keep its lines, because it has errors or a directive hides some. */
  print(
    group: Group,
    resolved: ResolvedGroup,
    from: number,
  ): (PrintedNames & { sourceEnd: number }) | undefined {
    const { source } = this.file;
    const bodies = group.overloads.map(({ body }) => body);
    const isPinned = [...this.commentsAbove(group, from), ...group.comments].some(
      (each) => isDirective(source, each) && !movesWithBody(source, each, bodies),
    );
    if (isPinned || group.unreadable.length > 0) return undefined;
    const trailing = this.commentAfter(group);
    const printer = new ReadablePrinter(source, this.writer, group, resolved, {
      style: this.style,
      trailing,
    });
    return { ...printer.print(), sourceEnd: (trailing ?? group).end };
  }

  private commentsAbove({ start }: Group, from: number): Span[] {
    const { source, comments } = this.file;
    const above: Span[] = [];
    for (const comment of within(comments, { start: from, end: start }).reverse()) {
      if (source.slice(comment.end, above.at(-1)?.start ?? start).trim() !== "") break;
      above.push(comment);
    }
    return above;
  }

  private commentAfter({ end }: Group): Span | undefined {
    const { source, comments } = this.file;
    const next = comments[lastAtMost(comments.length, (at) => comments[at]!.start, end - 1) + 1];
    const trails =
      next && source.startsWith("//", next.start) && /^[ \t]*$/.test(source.slice(end, next.start));
    return trails && !isDirective(source, next) ? next : undefined;
  }
}

const clipped = (replacement: Replacement, from: number): Replacement => ({
  ...replacement,
  start: Math.max(replacement.start, from),
});
