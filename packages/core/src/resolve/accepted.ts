/** The union of what some constraints accept, with which plain TypeScript catches most references that match nothing. */
import type { Node } from "@babel/types";
import type { Fragment } from "../model";
import { type Context, plainNaming } from "./context";
import { memberKey, widerKeys } from "./covers";
import { cut } from "./excerpts";
import { placed } from "./precedence";
import { type Part, separated } from "./tree";
import { unionMembers, widen } from "./widen";

interface Member {
  fragment: Fragment;
  /** Absent where a keyword stands for a pattern. */
  node?: Node;
  parts: Part[];
}

/** Undefined if together they accept anything. `extra` is one more member. */
export function acceptedBy(context: Context, constraints: Fragment[], extra?: string): Part[] | undefined {
  const members = new Map<string, Member>();
  for (const fragment of constraints) {
    for (const node of unionMembers(fragment.node)) {
      const widened = widen(fragment, node);
      const key = typeof widened === "string" ? widened : memberKey(fragment, node);
      if (key === "unknown" || key === "any") return undefined;
      if (members.has(key) || key === "never") continue;
      if (typeof widened === "string") members.set(key, { fragment, parts: [widened] });
      else {
        const naming = plainNaming(context);
        members.set(key, {
          fragment,
          node,
          parts: [cut(context.file, fragment, { naming, echo: true, node, replacements: widened })],
        });
      }
    }
  }

  const isNeeded = ({ fragment, node }: Member) =>
    !node || !widerKeys(fragment, node).some((key) => members.has(key));
  const kept: Omit<Member, "fragment">[] = [...members.values()].filter(isNeeded);
  if (extra) kept.push({ parts: [extra] });
  if (kept.length === 0) return ["never"];
  const inUnion = ({ node, parts }: (typeof kept)[number]) =>
    node && kept.length > 1 ? placed(parts, node, "member") : parts;
  return separated(kept.map(inUnion), " | ");
}
