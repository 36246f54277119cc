/** Writes drafts as text, in the layout of the file and with the chain's comments. */
import type { Node } from "@babel/types";
import {
  type Edit,
  fits,
  indentAt,
  linesOfType,
  reindentType,
  shiftLines,
  type Span,
  spanOf,
  type Style,
} from "@type-overloads/core";
import type { Chain } from "./chains";
import {
  type Around,
  type Comments,
  type OverloadComments,
  placeAtOverloads,
  placeAtParameters,
} from "./comments";
import { editedText, isMultiline, rejoined } from "./layout";
import type { Draft } from "./spellings";

const TAG = "@nondistributive";
// A linter's comment of this kind has to stay directly above the code.
const NEXT_LINE_RULE = /-disable-next-line\b|\bbiome-ignore\b/;
const LOOSER_THAN_INTERSECTION = /^TS(?:Union|Function|Constructor|Conditional|Infer)Type$/;

export class OverloadPrinter {
  private readonly source: string;
  private readonly indent: string;
  private readonly newLine: string;
  private readonly inner: string;

  constructor(
    private readonly chain: Chain,
    private readonly comments: Comments,
    private readonly style: Style,
  ) {
    this.source = comments.source;
    this.indent = indentAt(this.source, chain.start);
    this.newLine = style.lineEnd + this.indent;
    this.inner = this.indent + style.step;
  }

  /** The replacement starts at the alias's leading comments, since they may hold or get a tag. */
  print(drafts: Draft[]): Edit {
    const { chain, comments, newLine } = this;
    const places = placeAtOverloads(comments, chain, drafts);
    const texts = drafts.map((draft, index) => {
      const { above } = places[index]!;
      const lead = index === 0 ? this.ownLead(draft) : this.laterLead(draft, above);
      const parameterComments = index === 0 ? placeAtParameters(comments, chain) : [];
      if (index === 0) parameterComments.push({ above: places[0]!.aboveGuard, after: [] });
      return lead + this.overload(draft, places[index]!, parameterComments);
    });
    // Code that follows on the same line must not end up in a line comment.
    const endsInComment = places.at(-1)!.after.length > 0 && /^[ \t]*\S/.test(this.source.slice(chain.end));
    const text = texts.join(newLine) + (endsInComment ? newLine : "");
    return { start: (comments.leading[0] ?? chain).start, end: chain.end, text };
  }

  private ownLead({ nondistributive }: Draft): string {
    const { chain, comments, source } = this;
    const start = (comments.leading[0] ?? chain).start;
    const lead = source.slice(start, chain.start);
    if (!nondistributive) return lead;
    const doc = comments.leading.findLast((each) => this.isDoc(each));
    // A comment before a blank line is about the file or the section.
    if (!doc || /\n[ \t]*\r?\n/.test(source.slice(doc.end, chain.start))) {
      const last = comments.leading.at(-1);
      const isBound = last && NEXT_LINE_RULE.test(this.textOf(last));
      const at = isBound ? last.start : chain.start;
      return `${source.slice(start, at)}/** ${TAG} */${this.newLine}${source.slice(at, chain.start)}`;
    }
    return (
      source.slice(start, doc.start) + this.tagged(this.textOf(doc)) + source.slice(doc.end, chain.start)
    );
  }

  private laterLead({ nondistributive }: Draft, above: Span[]): string {
    const lines = above.map((each) => this.comment(each, this.indent));
    const doc = above.findLastIndex((each) => this.isDoc(each));
    if (nondistributive && doc >= 0) lines[doc] = this.tagged(lines[doc]!);
    else if (nondistributive)
      lines.splice(NEXT_LINE_RULE.test(lines.at(-1) ?? "") ? -1 : lines.length, 0, `/** ${TAG} */`);
    return lines.map((line) => line + this.newLine).join("");
  }

  private tagged(doc: string): string {
    if (doc.includes(TAG)) return doc;
    const closing = /(\r\n?|\n)([ \t]*)\*+\/$/.exec(doc);
    if (!closing)
      return doc.replace(/[ \t]*\*\/$/, (end) => ` ${TAG}${end.startsWith("*") ? " " : ""}${end}`);
    const star = /[\r\n][ \t]*\*/.test(doc.slice(0, closing.index)) ? "* " : "";
    return doc.slice(0, closing.index) + closing[1] + closing[2] + star + TAG + closing[0];
  }

  private overload(
    draft: Draft,
    { afterHead, beforeBody, after }: OverloadComments,
    parameterComments: Around[],
  ): string {
    const { indent, inner } = this;
    const head = `${this.head(draft, parameterComments)} =`;
    const end = (this.source[this.chain.end - 1] === ";" ? ";" : "") + this.trailing(after, indent);

    const inline = this.type(draft.body, indent);
    const headEnd = isMultiline(head) ? "> =" : head;
    const opening = /^.*/.exec(inline)![0];
    const { isBlock } = linesOfType(this.source, spanOf(draft.body));
    const isList = isMultiline(inline) && (!isBlock || /^TS(?:Union|Conditional)Type$/.test(draft.body.type));
    if (
      afterHead.length + beforeBody.length === 0 &&
      !isList &&
      (fits(`${indent}${headEnd} ${opening};`) || opening.length < 8)
    ) {
      return `${head} ${inline}${end}`;
    }
    const lines = [
      ...beforeBody.map((each) => this.comment(each, inner)),
      this.type(draft.body, inner, true),
    ];
    return [head + this.trailing(afterHead, inner), ...lines].join(this.style.lineEnd + inner) + end;
  }

  private head(draft: Draft, comments: Around[]): string {
    const { chain, indent, inner } = this;
    const modifiers = (chain.exported ? "export " : "") + (chain.alias.declare ? "declare " : "");
    const name = `${modifiers}type ${this.textOf(spanOf(chain.alias.id))}`;
    const entries = this.entries(draft);
    if (entries.length === 0) return name;

    const oneLine = `${name}<${entries.join(", ")}>`;
    const hasComments = comments.some(({ above, after }) => above.length + after.length > 0);
    if (!hasComments && fits(`${indent}${oneLine} =`)) return oneLine;
    const lines = entries.flatMap((entry, index) => {
      const { above = [], after = [] } = comments[index] ?? {};
      return [...above.map((each) => this.comment(each, inner)), `${entry},${this.trailing(after, inner)}`];
    });
    return `${[`${name}<`, ...lines].join(this.style.lineEnd + inner)}${this.newLine}>`;
  }

  /** The parameters and then the guards, each indented for a line of its own. */
  private entries({ constraints, guards }: Draft): string[] {
    const type = (node: Node | string) => (typeof node === "string" ? node : this.type(node, this.inner));
    const member = (node: Node) =>
      LOOSER_THAN_INTERSECTION.test(node.type) ? `(${type(node)})` : type(node);
    const parameters = this.chain.parameters.map(({ name, default: fallback }, position) => {
      const members = constraints[position]!;
      const constraint = members.map(members.length > 1 ? member : type).join(" & ");
      return name + (constraint && ` extends ${constraint}`) + (fallback ? ` = ${type(fallback)}` : "");
    });
    const tests = guards.map(
      ({ constraint, subject }, index) =>
        `when${index > 0 ? index + 1 : ""} extends ${type(constraint)} = ${type(subject)}`,
    );
    return [...parameters, ...tests];
  }

  private type(node: Node, indent: string, startsLine = false): string {
    const { source, style } = this;
    const span = spanOf(node);
    const line = node.type === "TSTypeReference" ? rejoined(this.textOf(span)) : undefined;
    if (line !== undefined) return line;
    return editedText(source, span, reindentType(source, span, { indent, step: style.step, startsLine }));
  }

  private trailing(comments: Span[], indent: string): string {
    return comments
      .map((each, index) => {
        const followsLineComment = index > 0 && this.textOf(comments[index - 1]!).startsWith("//");
        return (followsLineComment ? this.style.lineEnd + indent : " ") + this.comment(each, indent);
      })
      .join("");
  }

  private comment(span: Span, indent: string): string {
    const { source } = this;
    return editedText(source, span, shiftLines(source, span, indentAt(source, span.start), indent));
  }

  private isDoc(comment: Span): boolean {
    return /^\/\*\*(?!\/)/.test(this.textOf(comment));
  }

  private textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }
}
