/** Prints a resolved group. */
import { headFragments } from "../bindings";
import { hasLineBreak } from "../locate/characters";
import type { Group, Span } from "../model";
import { needsParentheses } from "../resolve/precedence";
import type { ResolvedGroup } from "../resolve/resolve-group";
import type { Alias, Part, Type } from "../resolve/tree";
import { contains, textOf } from "../spans";
import { Layout } from "./layout";
import type { Writer } from "./writer";

export interface PrintedNames {
  name: Span;
  /** Where the alias declares each of its parameters. */
  parameters: Span[];
}

export interface PrintOptions {
  readable: boolean;
  /** The names under which the unreadable aliases are kept. */
  asideNames: string[];
}

export function printGroup(
  source: string,
  writer: Writer,
  group: Group,
  resolved: ResolvedGroup,
  options: PrintOptions,
): PrintedNames {
  const { alias, helpers } = resolved;
  const layout = new Layout(source, writer, group, verbatimSpans([alias, ...helpers]), options.readable);
  const first = group.overloads[0]!;
  const semicolon =
    options.readable && group.overloads.every(({ end }) => source[end - 1] !== ";") ? "" : ";";

  function write(...parts: Part[]): Span {
    layout.settle();
    const start = writer.length;
    writer.parts(parts);
    return { start, end: writer.length };
  }

  function open({ opens }: Type | Alias): void {
    if (!opens) return;
    layout.open(opens);
    writer.blame = opens.nameSpan;
  }

  function printParameters({ parameters }: Alias, isMain: boolean): Span[] {
    if (parameters.length === 0) return [];
    write("<");
    layout.depth++;
    const spans = parameters.map(({ name, constraint, default: fallback }, index) => {
      if (index > 0) {
        write(",");
        layout.space();
      }
      if (isMain && contains(first, name.source)) layout.advance(name.source.start);
      writer.blame = name.source;
      const span = write(name);
      if (constraint) write(" extends ", ...constraint);
      if (fallback) write(" = ", ...fallback);
      return span;
    });
    layout.depth--;
    // A list that the user closed on a line of its own is closed there again.
    const last = Math.max(
      first.nameSpan.end,
      ...[...first.parameters, ...headFragments(first)].map(({ end }) => end),
    );
    if (isMain && first.parameters.length > 0 && hasLineBreak(source.slice(last, first.head.end)))
      layout.advance(first.head.end);
    write(">");
    return spans;
  }

  /** `isSpine` holds along the chain that gets a line for each link. */
  function printType(root: Type, isSpine: boolean): void {
    let type = root;
    for (open(type); type.kind === "conditional"; type = type.whenFalse) {
      const { check, against, whenTrue, whenFalse } = type;
      const { blame } = writer;
      layout.advance(type.source.start);
      writer.blame = type.source;
      write(...check, " extends ", ...against, " ?");
      writer.blame = blame;
      layout.space();
      const holdsChain = opensAny(whenTrue);
      layout.depth += Number(holdsChain);
      if (holdsChain) layout.breakLine();
      printType(whenTrue, holdsChain);
      layout.depth -= Number(holdsChain);
      open(whenFalse.opens || whenFalse.kind !== "conditional" ? whenFalse : leading(whenFalse));
      if (whenFalse.kind === "conditional") layout.advance(whenFalse.source.start);
      if (isSpine) layout.breakLine();
      layout.space();
      write(": ");
    }

    if (type.kind === "union") {
      type.members.forEach((member, index) => {
        open(member);
        if (isSpine) layout.breakLine();
        if (index > 0) layout.space();
        if (index > 0 || (isSpine && layout.isFree)) write("| ");
        const isWrapped =
          member.kind === "leaf" ? member.body && needsParentheses(member.body.node, "member") : true;
        if (isWrapped) write("(");
        printType(member, false);
        if (isWrapped) write(")");
      });
    } else {
      const { body, parts } = type;
      layout.depth++;
      if (body) layout.advance(body.start);
      layout.depth--;
      // Indenting the lines of a template would change its text.
      if (layout.isFree && body && !textOf(source, body).includes("`"))
        writer.extraIndent = layout.unit.repeat(layout.depth);
      write(...parts);
      writer.extraIndent = "";
    }
  }

  function printDefinition({ type, anonymous }: Alias): void {
    const isChain = type.kind !== "leaf";
    write(anonymous ? " = [" : " =");
    if (!anonymous) layout.space();
    layout.depth += Number(isChain);
    if (isChain) layout.breakLine();
    printType(type, true);
    layout.depth -= Number(isChain);
    if (isChain && anonymous) layout.breakLine();
    write(anonymous ? "][0]" : "", semicolon);
  }

  open({ ...alias, opens: first });
  const exported = group.overloads.some((each) => each.exported);
  const modifiers = `${exported ? "export " : ""}${first.declared ? "declare " : ""}type `;
  const lead = { start: first.start, end: first.nameSpan.start };
  writer.blame = lead;
  write(
    textOf(source, lead) === modifiers
      ? { kind: "excerpt", ...lead, replacements: [], echo: false }
      : modifiers,
  );
  const name = write({ kind: "name", text: alias.name, source: first.nameSpan });
  const parameters = printParameters(alias, true);
  writer.blame = first.nameSpan;
  printDefinition(alias);

  for (const helper of helpers) {
    open(helper);
    layout.breakLine();
    layout.space();
    write(`type ${helper.name}`);
    printParameters(helper, false);
    printDefinition(helper);
  }

  // A half-typed overload goes last, under another name, where it can't take the others with it.
  group.unreadable.forEach((aside, index) => {
    layout.open(aside);
    layout.skipFrom(aside.start);
    layout.space();
    const renamed: Part = { kind: "name", text: options.asideNames[index]!, source: aside.nameSpan };
    const { start, end, nameSpan } = aside;
    write({ kind: "excerpt", start, end, replacements: [{ ...nameSpan, parts: [renamed] }], echo: false });
  });
  layout.finish();
  return { name, parameters };
}

/** The first part of a chain that opens an overload, looking past the steps that lead up to it. */
function leading(type: Type): Type {
  if (type.opens || type.kind === "leaf") return type;
  return leading(type.kind === "union" ? type.members[0]! : type.whenTrue);
}

/** Whether a true branch holds whole overloads, and not just the rest of one. */
function opensAny(type: Type): boolean {
  if (type.kind === "leaf") return false;
  if (type.kind === "union") return true;
  return Boolean(leading(type).opens ?? (type.whenFalse.kind !== "leaf" && type.whenFalse.opens));
}

/** The stretches of source that the output holds as they are. */
function verbatimSpans(aliases: Alias[]): Span[] {
  const parts = aliases.flatMap(({ parameters }) =>
    parameters.flatMap((each) => [...(each.constraint ?? []), ...(each.default ?? [])]),
  );
  const pending = aliases.map(({ type }) => type);
  for (const type of pending) {
    if (type.kind === "leaf") parts.push(...type.parts);
    else if (type.kind === "union") pending.push(...type.members);
    else {
      parts.push(...type.check, ...type.against);
      pending.push(type.whenTrue, type.whenFalse);
    }
  }
  const spans: Span[] = [];
  for (const part of parts) {
    if (typeof part === "string" || part.kind !== "excerpt") continue;
    if (!part.echo) spans.push({ start: part.start, end: part.end });
    parts.push(...part.replacements.flatMap((each) => each.parts));
  }
  return spans;
}
