/** The first layer of section 6: the union of what some constraints accept. */
import type { Node } from "@babel/types";
import type { Fragment } from "../model";
import { fragmentKey } from "../read/type-key";
import { spanOf } from "../read/syntax";
import { within } from "../spans";
import { type Context, plainNaming } from "./context";
import { cut } from "./excerpts";
import { placed } from "./precedence";
import { type Part, separated } from "./tree";
import { ANY_TUPLE, unionMembers, widen } from "./widen";

interface Member {
  node?: Node;
  parts: Part[];
}

const KEYWORD_OF: Record<string, string | undefined> = {
  StringLiteral: "string",
  TemplateLiteral: "string",
  NumericLiteral: "number",
  BooleanLiteral: "boolean",
  BigIntLiteral: "bigint",
};

/** Undefined if together they accept anything. `extra` is one more member. */
export function acceptedBy(context: Context, constraints: Fragment[], extra?: string): Part[] | undefined {
  const members = new Map<string, Member>();
  for (const fragment of constraints) {
    for (const node of unionMembers(fragment.node)) {
      const widened = widen(fragment, node);
      const keyword =
        typeof widened === "string" ? widened : /^TS(\w+)Keyword$/.exec(node.type)?.[1]!.toLowerCase();
      if (keyword === "unknown" || keyword === "any") return undefined;
      const key = keyword ?? memberKey(fragment, node);
      if (members.has(key) || keyword === "never") continue;
      if (typeof widened === "string") members.set(key, { parts: [widened] });
      else {
        const naming = plainNaming(context);
        members.set(key, {
          node,
          parts: [cut(context.file, fragment, { naming, echo: true, node, replacements: widened })],
        });
      }
    }
  }

  const kept = [...members.values()].filter(({ node }) => !node || !members.has(widerKeyword(node) ?? ""));
  if (extra) kept.push({ parts: [extra] });
  if (kept.length === 0) return ["never"];
  const inUnion = ({ node, parts }: Member) =>
    node && kept.length > 1 ? placed(parts, node, "member") : parts;
  return separated(kept.map(inUnion), " | ");
}

/** Patterns that differ only in their variables' names widen alike. */
function memberKey(fragment: Fragment, node: Node): string {
  const references = within(fragment.references, spanOf(node));
  return fragmentKey({ ...fragment, node, references }, (each) =>
    each.kind === "parameter" ? `#${each.position}` : "?",
  );
}

/** The member that would make this one needless, as `string` does `"a"`. */
function widerKeyword(node: Node): string | undefined {
  if (node.type === "TSLiteralType") return KEYWORD_OF[node.literal.type];
  return node.type === "TSTupleType" || node.type === "TSArrayType" ? ANY_TUPLE : undefined;
}
