/** What both layouts need to know about a resolved group. */
import type { Group, Span } from "../model";
import { needsParentheses } from "../resolve/precedence";
import type { ResolvedGroup } from "../resolve/resolve-group";
import type { Part, Type } from "../resolve/tree";
import { textOf } from "../spans";

export interface PrintedNames {
  name: Span;
  /** Where the alias declares each of its parameters. */
  parameters: Span[];
}

/** The modifiers and `type`, copied from the first overload where they are written just so. */
export function openingOf(source: string, { overloads }: Group): Part {
  const first = overloads[0]!;
  const exported = overloads.some((each) => each.exported);
  const text = `${exported ? "export " : ""}${first.declared ? "declare " : ""}type `;
  const span = { start: first.start, end: first.nameSpan.start };
  return textOf(source, span) === text ? { kind: "excerpt", ...span, replacements: [], echo: false } : text;
}

export function isWrappedMember(member: Type): boolean {
  return (
    member.kind !== "leaf" || (member.body !== undefined && needsParentheses(member.body.node, "member"))
  );
}

/** The first part of a chain that opens an overload, looking past the steps that lead up to it. */
export function leading(type: Type): Type {
  if (type.opens || type.kind === "leaf") return type;
  return leading(type.kind === "union" ? type.members[0]! : type.whenTrue);
}

/** The stretches of source that the output holds as they are. */
export function verbatimSpans({ alias, helpers }: ResolvedGroup): Span[] {
  const aliases = [alias, ...helpers];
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
