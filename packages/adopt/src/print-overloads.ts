/** Writes drafts as text, in the layout of the file and with the chain's comments. */
import type { Node } from "@babel/types";
import type { Span } from "@type-overloads/core";
import { type Chain, spanOf } from "./chains";
import {
  type Around,
  type Comments,
  type OverloadComments,
  placeAtOverloads,
  placeAtParameters,
} from "./comments";
import { fits, indentAt, isMultiline, type Layout, reindentType, shift } from "./layout";
import type { Draft } from "./spellings";

const TAG = "@nondistributive";
const LOOSER_THAN_INTERSECTION = /^TS(?:Union|Function|Constructor|Conditional|Infer)Type$/;

/** The text to put in place of a span of the source. */
export interface Replacement extends Span {
  text: string;
}

export class OverloadPrinter {
  private readonly source: string;
  private readonly newLine: string;
  private readonly inner: string;

  constructor(
    private readonly chain: Chain,
    private readonly comments: Comments,
    private readonly layout: Layout,
  ) {
    this.source = comments.source;
    this.newLine = layout.lineEnd + layout.indent;
    this.inner = layout.indent + layout.step;
  }

  /** The replacement starts at the alias's leading comments, since they may hold or get a tag. */
  print(drafts: Draft[]): Replacement {
    const { chain, comments, newLine } = this;
    const places = placeAtOverloads(comments, chain, drafts);
    const texts = drafts.map((draft, index) => {
      const { above } = places[index]!;
      const lead = index === 0 ? this.ownLead(draft) : this.laterLead(draft, above);
      const parameterComments = index === 0 ? placeAtParameters(comments, chain) : [];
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
      return `${lead}/** ${TAG} */${this.newLine}`;
    }
    return (
      source.slice(start, doc.start) + this.tagged(this.textOf(doc)) + source.slice(doc.end, chain.start)
    );
  }

  private laterLead({ nondistributive }: Draft, above: Span[]): string {
    const lines = above.map((each) => this.comment(each, this.layout.indent));
    if (nondistributive) {
      lines.push(above.length > 0 && this.isDoc(above.at(-1)!) ? this.tagged(lines.pop()!) : `/** ${TAG} */`);
    }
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
    { beforeBody, after }: OverloadComments,
    parameterComments: Around[],
  ): string {
    const { layout, inner } = this;
    const head = `${this.head(draft, parameterComments)} =`;
    const end = (this.source[this.chain.end - 1] === ";" ? ";" : "") + this.trailing(after, layout.indent);

    const inline = this.type(draft.body, layout.indent);
    const headEnd = isMultiline(head) ? "> =" : head;
    const opening = /^.*/.exec(inline)![0];
    const isList = isMultiline(inline) && /^TS(?:Union|Conditional)Type$/.test(draft.body.type);
    if (
      beforeBody.length === 0 &&
      !isList &&
      (fits(`${layout.indent}${headEnd} ${opening};`) || opening.length < 8)
    ) {
      return `${head} ${inline}${end}`;
    }
    const lines = [...beforeBody.map((each) => this.comment(each, inner)), this.type(draft.body, inner)];
    return [head, ...lines].join(layout.lineEnd + inner) + end;
  }

  private head(draft: Draft, comments: Around[]): string {
    const { chain, layout, inner } = this;
    const modifiers = (chain.exported ? "export " : "") + (chain.alias.declare ? "declare " : "");
    const name = `${modifiers}type ${this.textOf(spanOf(chain.alias.id))}`;
    const entries = this.entries(draft);
    if (entries.length === 0) return name;

    const oneLine = `${name}<${entries.join(", ")}>`;
    const hasComments = comments.some(({ above, after }) => above.length + after.length > 0);
    if (!hasComments && fits(`${layout.indent}${oneLine} =`)) return oneLine;
    const lines = entries.flatMap((entry, index) => {
      const { above = [], after = [] } = comments[index] ?? {};
      return [...above.map((each) => this.comment(each, inner)), `${entry},${this.trailing(after, inner)}`];
    });
    return `${[`${name}<`, ...lines].join(layout.lineEnd + inner)}${this.newLine}>`;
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

  private type(node: Node, indent: string): string {
    return reindentType(this.textOf(spanOf(node)), indent, this.layout.step);
  }

  private trailing(comments: Span[], indent: string): string {
    return comments
      .map((each, index) => {
        const followsLineComment = index > 0 && this.textOf(comments[index - 1]!).startsWith("//");
        return (followsLineComment ? this.layout.lineEnd + indent : " ") + this.comment(each, indent);
      })
      .join("");
  }

  private comment(span: Span, indent: string): string {
    return shift(this.textOf(span), indentAt(this.source, span.start), indent);
  }

  private isDoc(comment: Span): boolean {
    return /^\/\*\*(?!\/)/.test(this.textOf(comment));
  }

  private textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }
}
