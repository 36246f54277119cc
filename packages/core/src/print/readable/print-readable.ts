/** Prints a resolved group as a person would: a line for each test, and more where a branch is long. */
import { hasLineBreak } from "../../locate/characters";
import type { Group, Overload, Span } from "../../model";
import { unwrap } from "../../read/syntax";
import type { ResolvedGroup } from "../../resolve/resolve-group";
import {
  type Alias,
  type AliasParameter,
  type Conditional,
  type Leaf,
  type Part,
  separated,
  type Type,
  type Union,
} from "../../resolve/tree";
import { contains } from "../../spans";
import { isWrappedMember, leading, openingOf, type PrintedNames, verbatimSpans } from "../pieces";
import type { Writer } from "../writer";
import { Page } from "./page";
import { type PlacedComments, placeComments } from "./place-comments";
import { linesOfType, type Style } from "./style";

export interface ReadableOptions {
  style: Style;
  /** A comment on the last overload's line. It moves with that overload. */
  trailing?: Span;
}

export class ReadablePrinter {
  private readonly page: Page;
  private readonly step: string;
  private readonly comments: PlacedComments;
  private readonly owners: Map<Span, Overload>;

  constructor(
    private readonly source: string,
    private readonly writer: Writer,
    private readonly group: Group,
    private readonly resolved: ResolvedGroup,
    private readonly options: ReadableOptions,
  ) {
    const comments = options.trailing ? [...group.comments, options.trailing] : group.comments;
    this.page = new Page(source, writer, options.style, group.start);
    this.step = options.style.step;
    this.comments = placeComments(source, group, comments, verbatimSpans(resolved));
    this.owners = new Map(group.overloads.map((each) => [each.body, each]));
  }

  print(): PrintedNames {
    const { source, writer, group, page } = this;
    const { alias, helpers } = this.resolved;
    const { indent } = page;
    const first = group.overloads[0]!;
    writer.blame = { start: first.start, end: first.nameSpan.start };
    page.write(openingOf(source, group));
    const name = page.write({ kind: "name", text: alias.name, source: first.nameSpan });
    const parameters = this.parameters(alias, first);
    writer.blame = first.nameSpan;
    this.definition(alias, indent);

    for (const helper of helpers) {
      page.newLine(indent, this.open(helper));
      if (helper.note) {
        page.write(`// ${helper.note}`);
        page.newLine(indent);
      }
      page.write(`type ${helper.name}`);
      this.parameters(helper);
      this.definition(helper, indent);
    }
    page.finish((this.options.trailing ?? group).end, indent);
    return { name, parameters };
  }

  /** `owner` lends the comments of its own list. */
  private parameters({ parameters }: Alias, owner?: Overload): Span[] {
    if (parameters.length === 0) return [];
    const { page, comments } = this;
    const { indent } = page;
    const written = owner?.parameters ?? [];
    const oneLine = separated(
      parameters.map((each) => [each.name, ...boundsOf(each)]),
      ", ",
    );
    const hasComments = written.some((each) => comments.above.has(each) || comments.after.has(each));
    const isBroken = hasComments || !page.holds(`<${page.textOf(oneLine)}> =`);

    page.write("<");
    const spans = parameters.map((parameter, index) => {
      const own = written[index];
      if (isBroken) page.newLine(indent + this.step, own && comments.above.get(own));
      else if (index > 0) page.write(", ");
      this.writer.blame = parameter.name.source;
      const span = page.write(parameter.name);
      page.write(...boundsOf(parameter), isBroken ? "," : "");
      page.atLineEnd(own && comments.after.get(own));
      return span;
    });
    if (isBroken) page.newLine(indent);
    page.write(">");
    return spans;
  }

  private definition({ type, anonymous }: Alias, indent: string): void {
    const { page, source, group } = this;
    const [opener, closer] = anonymous ? [" = [", "][0]"] : [" =", ""];
    const semicolon = group.overloads.some(({ end }) => source[end - 1] === ";") ? ";" : "";
    const space = anonymous ? "" : " ";
    page.write(opener);
    const above = this.open(leading(type));
    if (above.length === 0 && this.canFollow(type, space + closer + semicolon)) {
      page.write(space);
      this.type(type, indent);
    } else {
      this.newLine(indent + this.step, above, type);
      this.type(type, indent + this.step);
      if (anonymous) page.newLine(indent);
    }
    page.write(closer + semicolon);
  }

  /** `indent` is that of the line on which the type starts. `isNested` says that `?` or `(` is before it. */
  private type(type: Type, indent: string, isNested = false): void {
    if (type.kind === "leaf") this.leaf(type);
    else if (type.kind === "union") this.union(type, indent);
    else if (this.canFollow(type, ";")) {
      this.test(type);
      this.page.write(" ? ");
      this.type(type.whenTrue, indent);
      this.page.write(" : ");
      this.type(type.whenFalse, indent);
    } else this.chain(type, indent, isNested);
  }

  private chain(root: Conditional, lineIndent: string, isNested: boolean): void {
    const { page, step } = this;
    const isLone = root.whenFalse.kind !== "conditional";
    const indent = isNested && !isLone ? lineIndent + step : lineIndent;
    for (let link: Conditional = root; ;) {
      const { whenTrue, whenFalse } = link;
      this.test(link);
      const isShort = !hasLineBreak(page.textOf([...link.check, ...link.against]));
      const isInline = !isLone && isShort && whenTrue.kind === "leaf" && this.canFollow(whenTrue, " ? ");
      if (isInline) {
        page.write(" ? ");
        this.leaf(whenTrue);
      } else this.branch("?", whenTrue, indent + step);

      if (whenFalse.kind !== "conditional")
        return this.branch(":", whenFalse, isInline ? indent : indent + step);
      page.newLine(indent, this.open(leading(whenFalse)));
      page.write(": ");
      link = whenFalse;
    }
  }

  private branch(mark: "?" | ":", type: Type, indent: string): void {
    if (type.kind === "union") {
      this.page.newLine(indent, this.open(type));
      this.page.write(mark);
      this.newLine(indent + this.step, this.open(leading(type)), type);
      this.union(type, indent + this.step);
    } else {
      this.newLine(indent, this.open(leading(type)), type);
      this.page.write(`${mark} `);
      this.type(type, indent, true);
    }
  }

  private union({ members }: Union, indent: string): void {
    const { page } = this;
    members.forEach((member, index) => {
      if (index > 0) this.newLine(indent, this.open(leading(member)), member);
      const isWrapped = isWrappedMember(member);
      page.write(isWrapped ? "| (" : "| ");
      this.type(member, indent, true);
      if (isWrapped) page.write(")");
    });
  }

  private test({ source, check, against }: Conditional): void {
    const { blame } = this.writer;
    this.writer.blame = source;
    this.page.write(...check, " extends ", ...against);
    this.writer.blame = blame;
  }

  private leaf(leaf: Leaf): void {
    const owner = this.ownerOf(leaf);
    this.page.write(...leaf.parts);
    this.page.atLineEnd(owner && this.comments.after.get(owner));
  }

  /** Whether a type can go on from the current line, with `extra` on that line too. */
  private canFollow(type: Type, extra: string): boolean {
    const { page, comments } = this;
    if (type.kind === "union") return false;
    if (type.kind === "conditional") {
      const { check, against, whenTrue, whenFalse } = type;
      if (!this.isBare(whenTrue) || !this.isBare(whenFalse)) return false;
      const owner = this.ownerOf(whenTrue);
      if (owner && comments.after.has(owner)) return false;
      const parts = [...check, " extends ", ...against, " ? ", ...whenTrue.parts, " : ", ...whenFalse.parts];
      return page.holds(page.textOf(parts) + extra);
    }
    if (!this.isBare(type)) return false;
    const text = page.textOf(type.parts);
    if (!hasLineBreak(text)) return page.holds(text + extra);
    const isBlock = type.body !== undefined && linesOfType(this.source, type.body).isBlock;
    const firstLine = /.*/.exec(text)![0];
    return isBlock && /^(?:readonly )?[{[(]/.test(firstLine) && page.holds(firstLine + extra);
  }

  /** A leaf that has no comment before it, and no `?` of its own to be confused with ours. */
  private isBare(type: Type): type is Leaf {
    if (type.kind !== "leaf" || (type.opens && this.comments.above.has(type.opens))) return false;
    const owner = this.ownerOf(type);
    if (owner && (this.comments.afterTest.has(owner) || this.comments.beforeBody.has(owner))) return false;
    return !type.body || unwrap(type.body.node).type !== "TSConditionalType";
  }

  /** Gives the comments above the overload that starts here, the first time that it is asked. */
  private open({ opens }: Type | Alias): Span[] {
    if (!opens) return [];
    this.writer.blame = opens.nameSpan;
    const comments = this.comments.above.get(opens) ?? [];
    this.comments.above.delete(opens);
    return comments;
  }

  /** Starts the line on which `type` begins, with the comments that lead up to it. */
  private newLine(indent: string, above: Span[], type: Type): void {
    const first = type.kind === "union" ? type.members[0]! : type;
    const owner = first.kind === "leaf" ? this.ownerOf(first) : undefined;
    const afterTest = (owner && this.comments.afterTest.get(owner)) ?? [];
    const beforeBody = (owner && this.comments.beforeBody.get(owner)) ?? [];
    // Where the body opens its overload there is no test, and the line before is another overload's.
    if (!first.opens) this.page.atLineEnd(afterTest);
    this.page.newLine(indent, [...above, ...(first.opens ? afterTest : []), ...beforeBody]);
  }

  /** The overload whose body this is. A repeat of a body has none. */
  private ownerOf({ body, parts: [part] }: Leaf): Overload | undefined {
    const isOwn =
      body && typeof part === "object" && part.kind === "excerpt" && !part.echo && contains(body, part);
    return isOwn ? this.owners.get(body) : undefined;
  }
}

const boundsOf = ({ constraint, default: fallback }: AliasParameter): Part[] => [
  ...(constraint ? [" extends ", ...constraint] : []),
  ...(fallback ? [" = ", ...fallback] : []),
];
