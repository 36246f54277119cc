/** The group model: what the reader makes of the user's text. Offsets count UTF-16 units of that text. */
import type { Node } from "@babel/types";

export interface Span {
  start: number;
  end: number;
}

/** A name that an overload declares. The span covers the name alone. */
export type Binding = Parameter | Variable | Guard;

interface Declared extends Span {
  name: string;
  /** Every other place in the overload that means this binding. */
  uses: Span[];
}

/** A type name in a fragment that the fragment itself does not bind. */
export interface Reference extends Span {
  name: string;
  /** Absent for a name from outside the overload. */
  binding?: Binding;
  /** Where the reference binds its pattern variable: a written `infer X`, or a trailing parameter's mention. */
  binds?: "written" | "implied";
  /** The reference's own node and its ancestors within the fragment, outermost first. */
  path: Node[];
  /** The names that inner mapped types, signatures and conditional types have in scope here. */
  inner: readonly string[];
}

/** One type as the user wrote it: a constraint, a default or a body. */
export interface Fragment extends Span {
  node: Node;
  references: Reference[];
}

/** An ordinary parameter: one that a reference can pass. */
export interface Parameter extends Declared {
  kind: "parameter";
  position: number;
  /** Absent also for `extends any` and `extends unknown`. */
  constraint?: Fragment;
  default?: Fragment;
}

/** A pattern variable, in either spelling. */
export interface Variable extends Declared {
  kind: "variable";
  /** The constraint of a trailing parameter. That of a written `infer` is part of its pattern. */
  constraint?: Fragment;
}

/** A guard lacks a part only in a group that has a diagnostic for it. */
export interface Guard extends Declared {
  kind: "guard";
  constraint?: Fragment;
  default?: Fragment;
}

/** The span runs from the first modifier to the semicolon, if there is one. */
export interface Overload extends Span {
  /** Its place in the group, from 0. */
  index: number;
  nameSpan: Span;
  /** From `type` to the end of the parameter list: `type Sum<A extends string, B extends string>`. */
  head: Span;
  doc?: Span;
  exported: boolean;
  declared: boolean;
  nondistributive: boolean;
  parameters: Parameter[];
  variables: Variable[];
  guards: Guard[];
  /** The fewest arguments that it takes. The most is `parameters.length`. */
  required: number;
  body: Fragment;
}

export interface Group extends Span {
  name: string;
  overloads: Overload[];
  matchAll: boolean;
  /** The braces around its statement list, or undefined at the top of the file. */
  block?: Span;
  /** All the comments from the first overload's start to the last one's end. */
  comments: Span[];
  /** Aliases in the group that don't parse, such as one that is half typed. */
  unreadable: (Span & { nameSpan: Span })[];
}

/**
 * One condition of an overload, for one number of arguments.
 *
 * - `split`: the subject is a union member, tested as `Subject extends Constraint`, so `any` also goes on.
 * - `whole`: tested as `[Subject] extends [Constraint]`.
 * - `ordinary`: every overload for this count writes it. It is tested whole, and never waits.
 * - `guard`: tested as `Default extends Constraint`, which does not split.
 */
export interface Test {
  mode: "split" | "whole" | "ordinary" | "guard";
  /** A parameter that is not passed at this count stands for its default, as a guard always does. */
  subject: Binding;
  constraint?: Fragment;
}

/** How one overload is tried. */
export interface Attempt {
  overload: Overload;
  /** The parameters to split before any test. Arguments stay split for later attempts. */
  splits: Parameter[];
  /** In an order in which each test can see the variables and the narrowing that it needs. */
  tests: Test[];
}
