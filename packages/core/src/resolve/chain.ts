/** The chain of conditional types for one range of argument counts. */
import type { Node } from "@babel/types";
import { parametersIn } from "../bindings";
import { hasLineBreak } from "../locate/characters";
import type { Attempt, Fragment, Overload, Parameter } from "../model";
import { childrenOf } from "../read/syntax";
import { writtenKey } from "../read/type-key";
import { textOf } from "../spans";
import { isPassed, needsOf, planAttempts } from "./attempts";
import { type Context, echoOf, mention } from "./context";
import { addHelper, bodyLeaf, type Helper } from "./helper-aliases";
import { placed } from "./precedence";
import { provenBy } from "./proven";
import { nest, rebindStep, splitStep, type Step, StepBuilder } from "./steps";
import { leaf, reference, type Type } from "./tree";

export interface ChainOptions {
  /** The most arguments in the range. */
  count: number;
  /** What the alias's parameter list already enforces. */
  enforced: Map<number, Fragment>;
  /** For overloads that other chains lead to as well. */
  bodyHelpers: Map<Overload, Helper>;
  /** Keeps apart the helpers of different chains. */
  suffix: string;
}

/** One overload in the chain: `splits`, then `steps`, then `result`. */
interface Link {
  overload: Overload;
  splits: Step[];
  steps: Step[];
  result: Type;
  /** Its lines and comments go here. */
  isHome: boolean;
}

export function resolveChain(context: Context, options: ChainOptions): Type {
  const { group } = context;
  const { count, bodyHelpers } = options;
  const planned = planAttempts(group, count);
  const { known, steps: opening } = hoistOrdinary(context, planned[0], options);
  const proven = provenBy(known, planned, count);
  const attempts = planned.map((each) => ({ ...each, tests: each.tests.flatMap(proven.reduce) }));

  // Nothing gets past an overload without tests. What follows is kept only so that its errors still show.
  const fallback = group.matchAll
    ? -1
    : attempts.findIndex(({ tests }) => tests.every(({ mode }) => mode === "ordinary"));
  const live = attempts.filter(
    ({ overload }, index) => fallback < 0 || index <= fallback || !bodyHelpers.has(overload),
  );

  const split = new Set<number>();
  const links = live.map((attempt, index) => {
    const next = live[index + 1];
    // With nothing after it, a test that can't fail has only its split to offer.
    const tests = attempt.tests.filter((test) => next ?? !proven.isIdle(test, split));
    return link(context, { ...attempt, tests }, next, split, options);
  });
  const joined = group.matchAll ? uniteAll(links) : firstMatch(context, links, known, options.suffix);
  return nest(opening, joined);
}

/** The constraints that all overloads here share are tested once, ahead of the chain. */
function hoistOrdinary(context: Context, first: Attempt | undefined, { count, enforced }: ChainOptions) {
  const known = new Map([...enforced].filter(([position]) => position < count));
  const isKnown = ({ position, constraint }: Parameter) =>
    !constraint || (known.has(position) && writtenKey(known.get(position)!) === writtenKey(constraint));
  const steps: Step[] = [];
  for (const { mode, subject, constraint } of first?.tests ?? []) {
    if (mode !== "ordinary" || subject.kind !== "parameter" || !isPassed(subject, count)) continue;
    const isReady = (each: Parameter) => isPassed(each, count) && (each === subject || isKnown(each));
    if (isKnown(subject) || !parametersIn(constraint).every(isReady)) continue;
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
  const { count, bodyHelpers } = options;
  const splits = splitsAhead(context, attempt, next, split, count).map((each) =>
    splitStep(mention(context, each.position, each)),
  );
  const helper = bodyHelpers.get(overload);
  const isHome = !helper && !context.twinBody;
  const builder = new StepBuilder(context, overload, { tests, count, isHome, reachesBody: !helper });

  let result: Type;
  if (helper) {
    const typeArguments = helper.positions.map((position) => builder.value(overload.parameters[position]!));
    result = leaf(...reference(helper.name, typeArguments));
  } else {
    builder.prepareBody(split);
    result = bodyLeaf(context, overload, builder.naming);
  }
  return { overload, splits, steps: builder.steps, result, isHome };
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

const opening = (type: Type, { overload, isHome }: Link): Type =>
  isHome ? { ...type, opens: overload } : type;

function firstMatch(context: Context, links: Link[], known: Map<number, Fragment>, suffix: string): Type {
  let rest: Type = leaf("never");
  for (let index = links.length - 1; index >= 0; index--) {
    const current = links[index]!;
    const next = links[index + 1];
    const steps = [...current.splits, ...current.steps];
    if (next && !steps.some(({ canFail }) => canFail)) {
      steps.push({
        source: current.overload.nameSpan,
        check: ["unknown"],
        against: ["unknown"],
        canFail: true,
      });
    }

    const following: Type = rest;
    const isRepeated = next && steps.filter(({ canFail }) => canFail).length > 1;
    const fail = isRepeated ? repeatable(current, next, following) : () => following;
    rest = opening(nest(steps, current.result, fail), current);
  }
  return rest;

  /** Gives the rest of the chain once for each test of `current` that can fail. */
  function repeatable(current: Link, next: Link, following: Type): () => Type {
    if (following.kind === "leaf" && !next.isHome && current.overload.variables.length === 0)
      return () => following;
    if (following.kind === "leaf" && next.isHome && canRepeat(context, next.overload, current.overload)) {
      const copies = [following];
      return () => copies.pop() ?? bodyLeaf(context, next.overload, undefined, true);
    }
    const { name, positions } = addHelper(
      context,
      `${next.overload.index + 1}${suffix}`,
      following,
      known,
      next.overload,
    );
    return () =>
      leaf(
        ...reference(
          name,
          positions.map((each) => [mention(context, each, current.overload.nameSpan)]),
        ),
      );
  }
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
