/** Cuts excerpts from the user's text, with its names replaced by those of the output. */
import type { Node } from "@babel/types";
import { boundBy } from "../bindings";
import { LINE_BREAK } from "../lines";
import { hasLineBreak } from "../locate/characters";
import type { Binding, Fragment, Reference, Span } from "../model";
import { spanOf, walk } from "../read/syntax";
import { textOf, within } from "../spans";
import { inlineConstraint } from "./attempts";
import { placed } from "./precedence";
import type { Excerpt, Name, Part, Replacement } from "./tree";

/** A change that `vanish` asks for, inside a group or outside. `echo` repeats a type from the same place. */
export interface Rewrite extends Span {
  parts(echo: (node: Node) => Part): Part[];
}

/** Both lists are in source order. */
export interface FileText {
  source: string;
  comments: readonly Span[];
  rewrites: readonly Rewrite[];
}

/** What a binding is called at one place of the output. */
export type Naming = (binding: Binding) => Pick<Name, "text" | "position">;

export interface Cut {
  naming: Naming;
  echo: boolean;
  /** A part of the fragment, in place of all of it. */
  node?: Node;
  /** These win over any other replacement that they cover. */
  replacements?: Replacement[];
}

export function cut(file: FileText, fragment: Pick<Fragment, "node" | "references">, options: Cut): Excerpt {
  const { naming, echo, node = fragment.node } = options;
  const span = spanOf(node);
  const repeat = (inner: Node) => cut(file, fragment, { naming, echo: true, node: inner });
  const own = boundBy(fragment);
  const all: Replacement[] = [
    ...(options.replacements ?? []),
    ...within(file.rewrites, span).map((each) => ({
      start: each.start,
      end: each.end,
      parts: each.parts(repeat),
    })),
    ...within(fragment.references, span).flatMap((each) =>
      // Such a mention has a diagnostic of its own.
      !each.binds && own.includes(each.binding!)
        ? [{ start: each.start, end: each.end, parts: ["any"] }]
        : rename(file, each, options),
    ),
    ...(echo ? ontoOneLine(file, node) : []),
  ];
  // An insertion comes before what starts at its place, and an outer replacement before an inner one.
  const size = ({ start, end }: Span) => end - start || Infinity;
  all.sort((a, b) => a.start - b.start || (size(a) === size(b) ? 0 : size(a) > size(b) ? -1 : 1));
  const replacements: Replacement[] = [];
  for (const each of all) if (each.start >= (replacements.at(-1)?.end ?? 0)) replacements.push(each);
  return { kind: "excerpt", start: span.start, end: span.end, replacements, echo };
}

function rename(file: FileText, reference: Reference, { naming, echo }: Cut): Replacement[] {
  const { binding, binds, start, end, path } = reference;
  if (!binding) return [];
  const name: Name = { kind: "name", ...naming(binding), source: { start, end } };
  if (binds !== "implied" || binding.kind !== "variable") return [{ start, end, parts: [name] }];

  // `A extends B[], B` becomes `A extends (infer B)[]`.
  const parts: Part[] = ["infer ", name];
  const constraint = inlineConstraint(binding);
  if (constraint) {
    const excerpt = cut(file, constraint, {
      naming,
      echo: echo || hasLineBreak(textOf(file.source, constraint)),
    });
    parts.push(" extends ", ...placed([excerpt], constraint.node, "extends"));
  }
  const parent = path.at(-2)!.type;
  const isOperand = /^TS(?:ArrayType|OptionalType|UnionType|IntersectionType|TypeOperator)$/.test(parent);
  const isWrapped = isOperand || (constraint && parent === "TSTypeAnnotation");
  return [{ start, end, parts: isWrapped ? ["(", ...parts, ")"] : parts }];
}

/** What has to change before the line breaks of a type can become spaces. */
function ontoOneLine({ source, comments }: FileText, root: Node): Replacement[] {
  const span = spanOf(root);
  const replacements = within(comments, span).map((comment): Replacement => ({ ...comment, parts: [" "] }));
  if (!hasLineBreak(textOf(source, span))) return replacements;

  walk(root, (node) => {
    const { start, end } = spanOf(node);
    if (node.type === "TSTypeLiteral") {
      for (const { end: at } of node.members.slice(0, -1).map(spanOf)) {
        if (!",;".includes(source[at - 1]!)) replacements.push({ start: at, end: at, parts: [";"] });
      }
    } else if (
      (node.type === "TemplateElement" || node.type === "StringLiteral") &&
      hasLineBreak(source.slice(start, end))
    ) {
      const escaped = source
        .slice(start, end)
        .replace(/\\(\r\n|[^])/g, (escape, next: string) => (hasLineBreak(next) ? "" : escape))
        .replace(LINE_BREAK, (each) => (each > "\r\n" ? `\\u${each.charCodeAt(0).toString(16)}` : "\\n"));
      replacements.push({ start, end, parts: [escaped] });
    }
  });
  return replacements;
}
