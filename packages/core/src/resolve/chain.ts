/** The chain of conditional types for one range of argument counts. */
import type { Node } from "@babel/types";
import { parametersIn } from "../bindings";
import { hasLineBreak } from "../locate/characters";
import type { Attempt, Fragment, Overload, Parameter, Reference } from "../model";
import { childrenOf } from "../read/syntax";
import { writtenKey } from "../read/type-key";
import { textOf } from "../spans";
import { isPassed, needsOf, planAttempts, splitBy } from "./attempts";
import { type Context, echoOf, mention } from "./context";
import { isLostBySplit, takesAnyType } from "./dependent";
import { addHelper, bodyLeaf, positionsFor } from "./helper-aliases";
import { placed } from "./precedence";
import { provenBy } from "./proven";
import type { SharedBodies } from "./shared-bodies";
import { nest, outcomeSteps, rebindStep, splitStep, type Step, StepBuilder } from "./steps";
import { leaf, reference, type Type } from "./tree";

export interface ChainOptions {
  /** The most arguments in the range. */
  count: number;
  /** What the alias's parameter list already enforces. */
  enforced: Map<number, Fragment>;
  sharedBodies: SharedBodies;
  /** Keeps apart the helpers of different chains. */
  suffix: string;
}

/** One overload in the chain: `splits`, then `steps`, then `result`. */
interface Link {
  attempt: Attempt;
  splits: Step[];
  steps: Step[];
  result: Type;
  /** The result is the user's body, and not a helper's name or a twin's answer. */
  hasBody: boolean;
  /** Its lines and comments go here. */
  isHome: boolean;
}

export function resolveChain(context: Context, options: ChainOptions): Type {
  const { group } = context;
  const { count } = options;
  const planned = planAttempts(group, count);
  const { known, steps: opening } = hoistOrdinary(context, planned, options);
  const proven = provenBy(known, planned, count);
  const attempts = planned.map((each) => ({ ...each, tests: each.tests.flatMap(proven.reduce) }));

  // Nothing gets past an overload without tests. What follows is kept only so that its errors still show.
  const fallback = group.matchAll
    ? -1
    : attempts.findIndex(({ tests }) => tests.every(({ mode }) => mode === "ordinary"));
  const live = attempts.filter(
    ({ overload }, index) => fallback < 0 || index <= fallback || belongsHere(overload, options),
  );

  const split = new Set<number>();
  const links = live.map((attempt, index) => {
    const next = live[index + 1];
    // With nothing after it, a test that can't fail has only its split to offer.
    const tests = attempt.tests.filter((test) => next ?? !proven.isIdle(test, split));
    return link(context, { ...attempt, tests }, next, split, options);
  });
  const joined = group.matchAll ? uniteAll(links) : firstMatch(context, links, known, options);
  return nest(opening, joined);
}

/** Whether the overload's own text goes in this chain. */
function belongsHere(overload: Overload, { count, sharedBodies }: ChainOptions): boolean {
  return !sharedBodies.has(overload) || (!sharedBodies.get(overload) && overload.parameters.length === count);
}

/** The constraints that all overloads here share are tested once, ahead of the chain. */
function hoistOrdinary(context: Context, attempts: Attempt[], { count, enforced }: ChainOptions) {
  const known = new Map([...enforced].filter(([position]) => position < count));
  const isKnown = ({ position, constraint }: Parameter) =>
    !constraint || (known.has(position) && writtenKey(known.get(position)!) === writtenKey(constraint));
  const steps: Step[] = [];
  const isOpen = ({ position }: Parameter) =>
    attempts.some(({ overload }) => !overload.parameters[position]!.constraint);
  for (const { mode, subject, constraint } of attempts[0]?.tests ?? []) {
    if (mode !== "ordinary" || subject.kind !== "parameter" || !isPassed(subject, count)) continue;
    const isReady = (each: Reference) =>
      each.binding?.kind !== "parameter" ||
      (isPassed(each.binding, count) &&
        (each.binding === subject || isKnown(each.binding) || isOpen(each.binding) || takesAnyType(each)));
    if (isKnown(subject) || !constraint!.references.every(isReady)) continue;
    // The step declares the name anew, and what was known in terms of the old one has to be shown again.
    for (const [position, other] of known) {
      if (parametersIn(other).some((each) => each.position === subject.position)) known.delete(position);
    }
    known.set(subject.position, constraint!);
    const excerpt = placed([echoOf(context, constraint!)], constraint!.node, "extends");
    steps.push(rebindStep(context, mention(context, subject.position, subject), excerpt));
  }
  return { known, steps };
}

function link(
  context: Context,
  attempt: Attempt,
  next: Attempt | undefined,
  split: Set<number>,
  options: ChainOptions,
): Link {
  const { overload, tests } = attempt;
  const { count, sharedBodies } = options;
  const splits = splitsAhead(context, attempt, next, split, count).map((each) =>
    splitStep(mention(context, each.position, each)),
  );
  const helper = sharedBodies.get(overload);
  const hasBody = !helper && !context.twinBody;
  const isHome = hasBody && belongsHere(overload, options);
  const builder = new StepBuilder(context, overload, { tests, count, isHome, reachesBody: !helper });

  let result: Type;
  if (helper) {
    const passed = helper.positions.map((position) => overload.parameters[position]!);
    result = leaf(...reference(helper.name, builder.values(passed)));
  } else {
    builder.prepareBody(split);
    result = bodyLeaf(context, overload, builder.naming, !isHome);
  }
  return { attempt, splits, steps: builder.steps, result, hasBody, isHome };
}

/**
 * All that an overload constrains is split before it is tried. A test splits its own subject, so a separate
 * step is needed only where something else would see the argument first: an earlier test, or the rest of the
 * chain when an earlier test fails. Adds what is certain to be split afterwards to `split`.
 */
function splitsAhead(
  { group }: Context,
  { splits, tests }: Attempt,
  next: Attempt | undefined,
  split: Set<number>,
  count: number,
) {
  return splits.filter((parameter) => {
    const { position } = parameter;
    if (!isPassed(parameter, count) || split.has(position)) return false;
    const earlier = tests.slice(
      0,
      tests.findIndex(({ subject }) => subject === parameter),
    );
    const isSeenEarly = earlier.some((test) => needsOf(test, count).has(parameter));
    const leads = earlier.length === 0 && !group.matchAll;
    const restSplits = !next || next.splits.some((each) => each.position === position);
    const isAhead = isSeenEarly || !(leads || restSplits);
    if (isAhead || leads) split.add(position);
    return isAhead;
  });
}

const opening = (type: Type, { attempt, isHome }: Link): Type =>
  isHome ? { ...type, opens: attempt.overload } : type;

function firstMatch(
  context: Context,
  links: Link[],
  known: Map<number, Fragment>,
  { count, suffix }: ChainOptions,
): Type {
  let rest: Type = leaf("never");
  for (let index = links.length - 1; index >= 0; index--) {
    const current = links[index]!;
    const next = links[index + 1];
    const steps = [...current.splits, ...current.steps];
    if (next && !steps.some(({ canFail }) => canFail)) {
      steps.push({
        source: current.attempt.overload.nameSpan,
        check: ["unknown"],
        against: ["unknown"],
        canFail: true,
      });
    }

    const following: Type = rest;
    const isRepeated = next && steps.filter(({ canFail }) => canFail).length > 1;
    const fail = isRepeated ? repeatable(index, following) : () => following;
    const type = fail ? nest(steps, current.result, fail) : outcomeFirst(context, current, following, count);
    rest = opening(type, current);
  }
  return rest;

  /** Gives the rest of the chain once for each test of a link that can fail, if it can be given. */
  function repeatable(index: number, following: Type): (() => Type) | undefined {
    const { overload } = links[index]!.attempt;
    const { attempt, hasBody } = links[index + 1]!;
    const next = attempt.overload;
    if (following.kind === "leaf" && !hasBody && overload.variables.length === 0) return () => following;
    if (following.kind === "leaf" && hasBody && canRepeat(context, next, overload)) {
      const copies = [following];
      return () => copies.pop() ?? bodyLeaf(context, next, undefined, true);
    }
    if ([...known.values()].some((each) => parametersIn(each).length > 0)) {
      const split = splitBy(links.slice(0, index + 1).map((each) => each.attempt));
      if (positionsFor(following, known).some((each) => isLostBySplit(known.get(each), split)))
        return undefined;
    }
    const { name, positions } = addHelper(context, `${next.index + 1}${suffix}`, following, known, next);
    const typeArguments = () => positions.map((each) => [mention(context, each, overload.nameSpan)]);
    return () => leaf(...reference(name, typeArguments()));
  }
}

/** Needs the rest of the chain only once, at the price of running the tests again for the body. */
function outcomeFirst(
  context: Context,
  { attempt, steps, result }: Link,
  following: Type,
  count: number,
): Type {
  const { overload, tests } = attempt;
  const splits = attempt.splits
    .filter((each) => isPassed(each, count))
    .map((each) => splitStep(mention(context, each.position, each)));
  const trial = new StepBuilder(context, overload, { tests, count, isHome: false, reachesBody: false });
  const outcome = outcomeSteps(context, trial.steps, overload.nameSpan);
  return nest([...splits, ...outcome], nest(steps, result), () => following);
}

/** A short name or literal is clearer twice than behind a helper. Two object types would not be one type. */
function canRepeat({ file }: Context, { body }: Overload, within: Overload): boolean {
  const isNameOrLiteral = (node: Node): boolean =>
    /Keyword$|Literal(?:Type)?$|^Identifier$|^TS(?:TypeReference|QualifiedName|TypeParameterInstantiation|UnionType)$/.test(
      node.type,
    ) &&
    node.type !== "TSTypeLiteral" &&
    childrenOf(node).every(isNameOrLiteral);
  const hidden = [...within.variables, ...within.guards].map(({ name }) => name);
  const text = textOf(file.source, body);
  return (
    text.length <= 60 &&
    !hasLineBreak(text) &&
    isNameOrLiteral(body.node) &&
    body.references.every(({ binding, name }) => binding ?? !hidden.includes(name))
  );
}

/** `@matchAll`: each overload gives its body or `never`, and the results are united. */
function uniteAll(links: Link[]): Type {
  let members: Type[] = [];
  const united = (): Type => (members.length === 1 ? members[0]! : { kind: "union", members });
  for (const current of links.toReversed()) {
    const own = nest(current.steps, current.result);
    if (current.splits.length === 0) members.unshift(opening(own, current));
    else {
      members.unshift(own);
      members = [opening(nest(current.splits, united()), current)];
    }
  }
  return members.length > 0 ? united() : leaf("never");
}
