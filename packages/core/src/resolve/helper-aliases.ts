/** Moves a type that is needed at several places into an unexported alias, so that the output stays linear. */
import { hasVariables, parametersIn } from "../bindings";
import type { Fragment, Overload, Parameter, Test } from "../model";
import { type Context, echoOf, mention, plainNaming } from "./context";
import { cut } from "./excerpts";
import { nest, StepBuilder } from "./steps";
import { type Leaf, leaf, positionsIn, type Type } from "./tree";

export interface Helper {
  name: string;
  /** The alias parameters that it takes. */
  positions: number[];
}

/** The alias parameters that a helper for this type would take. */
export function positionsFor(type: Type, known: Map<number, Fragment>): number[] {
  const needed = positionsIn(type);
  for (const position of needed)
    for (const each of parametersIn(known.get(position))) needed.add(each.position);
  return [...needed].sort((a, b) => a - b);
}

/** `known` has the constraints that hold wherever the helper is used. `blamed` lends its place in the text. */
export function addHelper(
  context: Context,
  role: string,
  type: Type,
  known: Map<number, Fragment>,
  blamed: Overload,
): Helper {
  const positions = positionsFor(type, known);
  const parameters = positions.map((position) => {
    const constraint = known.get(position);
    return {
      name: mention(context, position, blamed.parameters[position] ?? blamed.nameSpan),
      constraint: constraint && [echoOf(context, constraint)],
    };
  });
  const name = context.helperName(role);
  context.helpers.push({
    name,
    parameters,
    type: { ...type, opens: undefined },
    opens: type.opens,
    anonymous: true,
  });
  return { name, positions };
}

export function bodyLeaf(
  context: Context,
  overload: Overload,
  naming = plainNaming(context),
  echo = false,
): Leaf {
  if (context.twinBody) return leaf(...context.twinBody(overload, naming));
  return { ...leaf(cut(context.file, overload.body, { naming, echo })), body: overload.body };
}

/**
 * The body of an overload that several chains lead to, because its numbers of arguments choose differently.
 * Plain constraints go on the helper's parameters. Patterns and guards run again, for their variables.
 */
export function addBodyHelper(context: Context, overload: Overload, ordered: Test[]): Helper {
  const { parameters, variables, guards } = overload;
  const role = `Body${overload.index + 1}`;
  const opens = context.twinBody ? undefined : overload;
  if (variables.length + guards.length === 0) {
    const entry = ({ position, constraint }: Parameter) =>
      constraint ? [[position, constraint] as const] : [];
    return addHelper(
      context,
      role,
      { ...bodyLeaf(context, overload), opens },
      new Map(parameters.flatMap(entry)),
      overload,
    );
  }

  const tests = ordered.map((test): Test => {
    if (test.mode === "guard") return test;
    return {
      ...test,
      mode: test.subject.kind === "parameter" && !hasVariables(test.constraint!) ? "ordinary" : "whole",
    };
  });
  const isHome = !context.twinBody;
  const builder = new StepBuilder(context, overload, {
    tests,
    count: parameters.length,
    isHome,
    reachesBody: true,
  });
  builder.prepareBody(new Set());
  const type = nest(builder.steps, bodyLeaf(context, overload, builder.naming));
  return addHelper(context, role, { ...type, opens }, new Map(), overload);
}
