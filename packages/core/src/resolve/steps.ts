/** The conditional types, one inside the other, that lead to an overload's body. */
import { bareBinding, boundBy, defaultOf, headFragments, mentionedIn } from "../bindings";
import type { Binding, Fragment, Overload, Span, Test } from "../model";
import { referencedName, unwrap } from "../read/syntax";
import { acceptedBy } from "./accepted";
import { inlineConstraint, isPassed } from "./attempts";
import { type Context, plainNaming, unusedName } from "./context";
import { cut, type Naming } from "./excerpts";
import { placed, type Place } from "./precedence";
import { leaf, type Name, type Part, positionsIn, separated, type Type } from "./tree";

export interface Step {
  source: Span;
  check: Part[];
  /** A function where it declares a name, which depends on whether the rest uses it. */
  against: Part[] | ((rest: Type) => Part[]);
  /** Otherwise it only splits or binds, and its false branch is `never`. */
  canFail: boolean;
}

/** Nests the steps around `inner`. `fail` is called for each false branch, in the order of the text. */
export function nest(steps: Step[], inner: Type, fail: () => Type = () => leaf("never")): Type {
  return steps.reduceRight((whenTrue: Type, { source, check, against, canFail }): Type => {
    const whenFalse = canFail ? fail() : leaf("never");
    const pattern = typeof against === "function" ? against(whenTrue) : against;
    return { kind: "conditional", source, check, against: pattern, whenTrue, whenFalse };
  }, inner);
}

/** Runs the steps for their outcome alone, and goes on as they would: both ways for an `any`. */
export function outcomeSteps(context: Context, steps: Step[], source: Span): Step[] {
  const outcome = steps.reduceRight(
    (whenTrue: Part[], { check, against, canFail }): Part[] => [
      ...check,
      " extends ",
      ...(typeof against === "function" ? against(leaf(...whenTrue)) : against),
      " ? ",
      ...whenTrue,
      canFail ? " : false" : " : never",
    ],
    ["true"],
  );
  const name: Name = { kind: "name", text: context.names.fresh("Matches"), source, generated: true };
  return [
    { source, check: ["(", ...outcome, ")"], against: ["infer ", name], canFail: false },
    { source, check: [name], against: ["true"], canFail: true },
  ];
}

export const splitStep = (name: Name): Step => ({
  source: name.source,
  check: [name],
  against: ["unknown"],
  canFail: false,
});

/**
 * `A[] extends (infer A extends C)[]` tests `A` whole and narrows it. Unlike `[A] extends [C]`, it does not
 * wait for a generic `A` that is known to fit, and the new `A` still splits in a conditional type.
 */
export function rebindStep(
  context: Context,
  name: Name,
  constraint: Part[] | undefined,
  value: Part[] = [name],
): Step {
  const against = (rest: Type) => {
    const isUsed = name.position === undefined || positionsIn(rest).has(name.position);
    const declared = {
      ...name,
      position: undefined,
      text: isUsed ? name.text : unusedName(context, name.text),
    };
    return ["(infer ", declared, ...(constraint ? [" extends ", ...constraint] : []), ")[]"];
  };
  return { source: name.source, check: [...value, "[]"], against, canFail: constraint !== undefined };
}

export interface StepOptions {
  tests: Test[];
  /** Parameters from this position on stand for their defaults. */
  count: number;
  /** The overload's own text goes here, and not an echo of it. */
  isHome: boolean;
  /** The body follows these steps. Otherwise a helper's name or a twin's answer does. */
  reachesBody: boolean;
}

/** Builds the steps for one overload at one place of the output. */
export class StepBuilder {
  readonly steps: Step[] = [];
  readonly naming: Naming;
  /** Guards and missing arguments whose defaults have been given their names. */
  private readonly bound = new Set<Binding>();
  /** After `[T] extends [C]`, TypeScript no longer splits `T` in a conditional type of the true branch. */
  private readonly wrapped = new Map<Binding, Fragment | undefined>();
  private readonly mentioned: Set<Binding>;
  private readonly untested: Set<Binding>;
  private readonly renewing = new Set<Binding>();

  constructor(
    private readonly context: Context,
    private readonly overload: Overload,
    private readonly options: StepOptions,
  ) {
    const { count, isHome, reachesBody } = options;
    const inHead = headFragments(overload).filter(
      (each) => !overload.parameters.some((p) => p.default === each && isPassed(p, count)),
    );
    this.mentioned = new Set([...inHead, ...(reachesBody ? [overload.body] : [])].flatMap(mentionedIn));
    const plain = plainNaming(context);

    this.naming = (binding) => {
      if (binding.kind === "parameter")
        return isPassed(binding, count) ? plain(binding) : { text: plain(binding).text };
      const isTested = binding.kind === "variable" && binding.constraint && !inlineConstraint(binding);
      // An `infer` that the user wrote and never used is left for TypeScript to report, once.
      const keepsName = this.mentioned.has(binding) || isTested || (isHome && binding.uses.length === 0);
      return { text: keepsName ? binding.name : unusedName(context, binding.name) };
    };
    this.untested = new Set(options.tests.map(({ subject }) => subject));
    for (const test of options.tests) {
      this.addTest(test);
      this.untested.delete(test.subject);
    }
  }

  /** A constraint, a default or the body, after the steps that bind what it mentions. */
  excerpt(fragment: Fragment, place?: Place, echo = !this.options.isHome): Part[] {
    const inlined = boundBy(fragment).flatMap((each) =>
      each.kind === "variable" ? mentionedIn(inlineConstraint(each)) : [],
    );
    for (const each of [...mentionedIn(fragment), ...inlined]) this.bind(each);
    const parts = [cut(this.context.file, fragment, { naming: this.naming, echo })];
    return place ? placed(parts, fragment.node, place) : parts;
  }

  /** What to pass on for each parameter: its name, or its default if nothing needs a name for that. */
  values(bindings: Binding[]): Part[][] {
    const fallbackOf = (binding: Binding) => (this.bound.has(binding) ? undefined : this.standIn(binding));
    // In `<A = 1, B extends A = A>`, the `A` that `B` is checked against must be the one in its default.
    for (const binding of bindings) for (const each of mentionedIn(fallbackOf(binding))) this.bind(each);
    return bindings.map((binding) => {
      const fallback = fallbackOf(binding);
      return fallback ? this.excerpt(fallback) : [this.name(binding)];
    });
  }

  private addTest({ mode, subject, constraint }: Test): void {
    if (mode === "ordinary") {
      // A default is checked against an ordinary constraint where it is bound or passed on.
      if (this.standIn(subject)) return;
      this.steps.push(
        rebindStep(this.context, this.name(subject), this.excerpt(constraint!, "extends", true)),
      );
      this.renewDependents(subject);
      return;
    }

    const fallback = this.standIn(subject);
    if (mode === "split" || this.mentioned.has(subject)) this.bind(subject);
    const isNamed = !fallback || this.bound.has(subject);
    const tested = isNamed ? subject : bareBinding(fallback);
    const isWrapped = mode === "whole" || (mode === "guard" && (isNamed || this.couldSplit(fallback)));

    let check: Part[];
    if (!isNamed) check = this.excerpt(fallback, isWrapped ? undefined : "check");
    else check = mode === "guard" && !fallback ? ["unknown"] : [this.name(subject)];
    const against = constraint ? this.excerpt(constraint, isWrapped ? undefined : "extends") : ["unknown"];
    if (isWrapped && tested) this.wrapped.set(tested, constraint);
    const wrap = (parts: Part[]) => (isWrapped ? ["[", ...parts, "]"] : parts);
    this.steps.push({
      source: constraint ?? subject,
      check: wrap(check),
      against: wrap(against),
      canFail: true,
    });
  }

  /** Names the defaults that the body uses, and lets it split what was tested whole, as in a plain alias. */
  prepareBody(split: ReadonlySet<number>): void {
    for (const each of mentionedIn(this.overload.body)) this.bind(each);
    for (const { binding, path } of this.overload.body.references) {
      if (!binding || !this.wrapped.has(binding)) continue;
      if (binding.kind === "parameter" && split.has(binding.position)) continue;
      if (!path.some((node) => node.type === "TSConditionalType" && unwrap(node.checkType) === path.at(-1)))
        continue;

      this.renew(binding);
    }
  }

  /** Declares a name anew, with the constraints that it is known to meet. */
  private renew(binding: Binding): void {
    const known = new Set([this.wrapped.get(binding), binding.constraint]);
    const accepted = [...known].flatMap((each) => {
      const parts = each && acceptedBy(this.context, [each]);
      return parts ? [{ parts, node: each.node }] : [];
    });
    const place = accepted.length > 1 ? "element" : "extends";
    const constraint = separated(
      accepted.map(({ parts, node }) => placed(parts, node, place)),
      " & ",
    );
    const step = rebindStep(this.context, this.name(binding), accepted.length > 0 ? constraint : undefined);
    this.steps.push({ ...step, canFail: false });
    this.wrapped.delete(binding);
    this.renewDependents(binding);
  }

  /** A `K extends keyof T` that is already settled knows nothing of a new `T`. */
  private renewDependents(renewed: Binding): void {
    this.renewing.add(renewed);
    for (const parameter of this.overload.parameters) {
      const isSettled = isPassed(parameter, this.options.count) && !this.untested.has(parameter);
      if (isSettled && !this.renewing.has(parameter) && mentionedIn(parameter.constraint).includes(renewed))
        this.renew(parameter);
    }
    this.renewing.delete(renewed);
  }

  name(binding: Binding): Name {
    return {
      kind: "name",
      ...this.naming(binding),
      source: { start: binding.start, end: binding.end },
      generated: true,
    };
  }

  private standIn(binding: Binding): Fragment | undefined {
    return isPassed(binding, this.options.count) ? undefined : defaultOf(binding);
  }

  private bind(binding: Binding): void {
    const fallback = this.standIn(binding);
    if (this.bound.has(binding) || (!fallback && binding.kind !== "guard")) return;
    this.bound.add(binding);
    const value = fallback ? this.excerpt(fallback, "element") : ["any"];
    const { constraint } = binding;
    const isOrdinary = this.options.tests.some(
      ({ mode, subject }) => mode === "ordinary" && subject === binding,
    );
    const known = isOrdinary && constraint ? this.excerpt(constraint, "extends", true) : undefined;
    this.steps.push({ ...rebindStep(this.context, this.name(binding), known, value), canFail: false });
  }

  /** A bare type parameter would split. Inside a block, any bare name may be one of an enclosing function. */
  private couldSplit(fragment: Fragment): boolean {
    const node = unwrap(fragment.node);
    if (referencedName(node) === undefined || (node.type === "TSTypeReference" && node.typeParameters))
      return false;
    return bareBinding(fragment) !== undefined || this.context.group.block !== undefined;
  }
}
