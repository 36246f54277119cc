/** The conditional-type AST that a group resolves to. Its leaves are stretches of the user's source. */
import type { Overload, Span } from "../model";

/** A parameter's name in the output, and the place where the user wrote its counterpart. */
export interface Name {
  kind: "name";
  text: string;
  source: Span;
  /** Which of the alias's parameters this is, if it is one. */
  position?: number;
  /** Set where the user wrote no such mention, as for the arguments of a helper. */
  generated?: boolean;
}

/** The user's text, with some of it replaced. */
export interface Excerpt extends Span {
  kind: "excerpt";
  /** In source order, without overlaps. */
  replacements: Replacement[];
  /** A repeat, which is put on one line so that it adds none. */
  echo: boolean;
}

export interface Replacement extends Span {
  parts: Part[];
}

export type Part = string | Name | Excerpt;

interface Placed {
  /** The overload whose lines and comments start here. Each overload opens exactly one place. */
  opens?: Overload;
}

export interface Leaf extends Placed {
  kind: "leaf";
  parts: Part[];
  /** The user's body that this prints, for its line and its precedence. */
  body?: Overload["body"];
}

export interface Conditional extends Placed {
  kind: "conditional";
  check: Part[];
  against: Part[];
  whenTrue: Type;
  whenFalse: Type;
  /** The place to blame for the generated text. */
  source: Span;
}

export interface Union extends Placed {
  kind: "union";
  members: Type[];
}

export type Type = Leaf | Conditional | Union;

export interface AliasParameter {
  name: Name;
  constraint?: Part[];
  default?: Part[];
}

export interface Alias extends Placed {
  name: string;
  parameters: AliasParameter[];
  type: Type;
  /**
   * Printed as `[type][0]`, which is the same type but does not carry the alias's name. The name would show
   * in messages, and each hop through a named conditional type counts against the limit on tail recursion.
   */
  anonymous?: boolean;
  /** What a helper is for. Output that people keep has it as a comment. */
  note?: string;
}

export const leaf = (...parts: Part[]): Leaf => ({ kind: "leaf", parts });

export function separated(items: Part[][], separator: string): Part[] {
  return items.flatMap((item, index) => (index > 0 ? [separator, ...item] : item));
}

/** `Name<A, B>`, or `Name` alone. */
export function reference(name: string, typeArguments: Part[][]): Part[] {
  return typeArguments.length > 0 ? [`${name}<`, ...separated(typeArguments, ", "), ">"] : [name];
}

/** Adds the alias parameters that the parts mention. */
export function addPositions(parts: readonly Part[] | undefined, found: Set<number>): Set<number> {
  for (const part of parts ?? []) {
    if (typeof part === "string") continue;
    if (part.kind === "excerpt") for (const each of part.replacements) addPositions(each.parts, found);
    else if (part.position !== undefined) found.add(part.position);
  }
  return found;
}

/** The alias parameters that a type mentions. */
export function positionsIn(root: Type): Set<number> {
  const found = new Set<number>();
  const pending = [root];
  for (const type of pending) {
    if (type.kind === "leaf") addPositions(type.parts, found);
    else if (type.kind === "union") pending.push(...type.members);
    else {
      addPositions([...type.check, ...type.against], found);
      pending.push(type.whenTrue, type.whenFalse);
    }
  }
  return found;
}
