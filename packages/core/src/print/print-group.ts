/** Prints a resolved group over the lines that its overloads had. */
import { headFragments } from "../bindings";
import { hasLineBreak } from "../locate/characters";
import type { Group, Span } from "../model";
import type { ResolvedGroup } from "../resolve/resolve-group";
import type { Alias, Part, Type } from "../resolve/tree";
import { contains } from "../spans";
import { endingOf } from "./ending";
import { Layout } from "./layout";
import { isWrappedMember, leading, openingOf, type PrintedNames, verbatimSpans } from "./pieces";
import type { Writer } from "./writer";

export interface PrintOptions {
  dropsTags: boolean;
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
  const layout = new Layout(source, writer, group, verbatimSpans(resolved), options.dropsTags);
  const first = group.overloads[0]!;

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

  function printType(root: Type): void {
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
      printType(whenTrue);
      layout.depth -= Number(holdsChain);
      open(whenFalse.opens || whenFalse.kind !== "conditional" ? whenFalse : leading(whenFalse));
      if (whenFalse.kind === "conditional") layout.advance(whenFalse.source.start);
      layout.space();
      write(": ");
    }

    if (type.kind === "union") {
      type.members.forEach((member, index) => {
        open(member);
        if (index > 0) layout.space();
        if (index > 0) write("| ");
        const isWrapped = isWrappedMember(member);
        if (isWrapped) write("(");
        printType(member);
        if (isWrapped) write(")");
      });
    } else {
      const { body, parts } = type;
      layout.depth++;
      if (body) layout.advance(body.start);
      layout.depth--;
      write(...parts);
    }
  }

  function printDefinition({ type, anonymous }: Alias): void {
    const isChain = type.kind !== "leaf";
    write(anonymous ? " = [" : " =");
    if (!anonymous) layout.space();
    layout.depth += Number(isChain);
    printType(type);
    layout.depth -= Number(isChain);
    write(anonymous ? "][0];" : ";");
  }

  open({ ...alias, opens: first });
  writer.blame = { start: first.start, end: first.nameSpan.start };
  write(openingOf(source, group));
  const name = write({ kind: "name", text: alias.name, source: first.nameSpan });
  const parameters = printParameters(alias, true);
  writer.blame = first.nameSpan;
  printDefinition(alias);

  for (const helper of helpers) {
    open(helper);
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
    writer.blame = { start: end, end };
    write(endingOf(source.slice(start, end)));
  });
  layout.finish();
  return { name, parameters };
}

/** Whether a true branch holds whole overloads, and not just the rest of one. */
function opensAny(type: Type): boolean {
  if (type.kind === "leaf") return false;
  if (type.kind === "union") return true;
  return Boolean(leading(type).opens ?? (type.whenFalse.kind !== "leaf" && type.whenFalse.opens));
}
