/** The ways to write a chain as overloads. These are proposals: only `proof.ts` says that one is right. */
import type { Node, TSConditionalType, TSTypeParameter } from "@babel/types";
import { type Chain, unparenthesized } from "./chains";

/** One way to write one test. */
export type Spelling =
  | {
      /** `split` is for `T extends X`, and `whole` for `[T] extends [X]`. */
      kind: "split" | "whole";
      position: number;
      /** `X` alone, or the parameter's own constraint and then `X`, to be intersected. */
      constraint: Node[];
    }
  | ({ kind: "guard" } & DraftGuard);

export interface DraftGuard {
  constraint: Node;
  /** A type, or the name of a parameter. */
  subject: Node | string;
}

/** One overload, before it is printed. */
export interface Draft {
  /** By position: the types to intersect, or none. */
  constraints: Node[][];
  guards: DraftGuard[];
  nondistributive: boolean;
  /** The test that it stands for. The last overload has none. */
  link?: TSConditionalType;
  body: Node;
}

export function acceptsAll(node: Node): boolean {
  return /^TS(?:Any|Unknown)Keyword$/.test(unparenthesized(node).type);
}

export function boundOf({ constraint }: TSTypeParameter): Node | undefined {
  return constraint && !acceptsAll(constraint) ? constraint : undefined;
}

/** From the plainest to the most explicit. None for `extends unknown`, which in an overload is no test. */
export function spellingsOf(
  { parameters }: Chain,
  { checkType, extendsType }: TSConditionalType,
): Spelling[] {
  function positionOf(type: Node): number {
    const node = unparenthesized(type);
    if (node.type !== "TSTypeReference" || node.typeName.type !== "Identifier") return -1;
    const { name } = node.typeName;
    return parameters.findIndex((each) => each.name === name);
  }

  // The alias's own constraint has to stay, or the alias would accept more and its body would know less.
  function asConstraint(kind: "split" | "whole", position: number, against: Node): Spelling[] {
    const bound = boundOf(parameters[position]!);
    const constraints = bound ? [[against], [bound, against]] : [[against]];
    return constraints.map((constraint) => ({ kind, position, constraint }));
  }

  if (acceptsAll(extendsType)) return [];
  if (positionOf(checkType) >= 0) return asConstraint("split", positionOf(checkType), extendsType);

  const verbatim: Spelling = { kind: "guard", constraint: extendsType, subject: checkType };
  const subject = soleElement(checkType);
  const against = soleElement(extendsType);
  if (!subject || !against || positionOf(subject) < 0 || acceptsAll(against)) return [verbatim];
  return [
    ...asConstraint("whole", positionOf(subject), against),
    { kind: "guard", constraint: against, subject },
    verbatim,
  ];
}

/** The `X` of `[X]`. */
function soleElement(node: Node): Node | undefined {
  const element = node.type === "TSTupleType" && node.elementTypes.length === 1 && node.elementTypes[0];
  return element && !/^TS(?:RestType|OptionalType|NamedTupleMember)$/.test(element.type)
    ? element
    : undefined;
}

/** An overload for each spelling, and one for the rest of the chain, even if that is just `never`. */
export function draftOverloads({ parameters, links }: Chain, spellings: Spelling[]): Draft[] {
  const bounds = parameters.map((each) => [boundOf(each) ?? []].flat());
  const positionsOf = (kind: "split" | "whole") =>
    spellings.flatMap((each) => (each.kind === kind ? [each.position] : []));
  // Once one overload narrows a parameter, its constraint is a test in all the others, and would split it.
  const narrowed = [...new Set([...positionsOf("split"), ...positionsOf("whole")])]
    .filter((position) => bounds[position]!.length > 0)
    .sort((a, b) => a - b);

  const drafts = spellings.map((spelling, index): Draft => {
    const link = links[index]!;
    const common = { link, body: unparenthesized(link.trueType) };
    if (spelling.kind === "guard") {
      return { ...common, constraints: bounds, guards: [spelling], nondistributive: narrowed.length > 0 };
    }
    const others = narrowed.filter((position) => position !== spelling.position);
    const constraints = bounds.with(spelling.position, spelling.constraint);
    if (spelling.kind === "whole") {
      const isNever = unparenthesized(spelling.constraint[0]!).type === "TSNeverKeyword";
      return { ...common, constraints, guards: [], nondistributive: !isNever || others.length > 0 };
    }
    // The tag is for all parameters or none, so those that must stay whole move their constraints to guards.
    return {
      ...common,
      constraints: constraints.map((each, position) => (others.includes(position) ? [] : each)),
      guards: others.map((each) => ({ constraint: bounds[each]![0]!, subject: parameters[each]!.name })),
      nondistributive: false,
    };
  });

  const split = new Set(positionsOf("split"));
  const rest: Draft = {
    constraints: bounds,
    guards: [],
    nondistributive: narrowed.some((position) => !split.has(position)),
    body: unparenthesized(links[spellings.length - 1]!.falseType),
  };
  return [...drafts, rest];
}
