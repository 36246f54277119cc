/** The parameter list of the lowered alias. */
import { bareBinding, parametersIn } from "../bindings";
import type { Fragment, Overload, Reference } from "../model";
import { writtenKey } from "../read/type-key";
import { contains, textOf } from "../spans";
import { acceptedBy } from "./accepted";
import { sharedConstraint } from "./attempts";
import { type Context, plainNaming } from "./context";
import type { CountRange } from "./counts";
import { widestOf } from "./covers";
import { takesAnyType } from "./dependent";
import { cut } from "./excerpts";
import type { AliasParameter, Part } from "./tree";

export interface Signature {
  parameters: AliasParameter[];
  /** The written constraints that the parameter list enforces as they are, by position. */
  enforced: Map<number, Fragment>;
}

interface Position {
  takers: Overload[];
  /** What each taker accepts here. Empty if one accepts anything. */
  accepted: Fragment[];
  /** The range whose shared default goes here. */
  defaulted?: CountRange;
  /** Whether the alias has to know if this argument was passed. Its default is then a marker. */
  isMarked: boolean;
}

// The marker can be intersected with these and stay visible. With `null`, or a name for `any`, it can't.
const KEEPS_MARKER = /^TS(?:String|Number|Boolean|BigInt|Symbol|Object)Keyword$/;

export function resolveSignature(context: Context, ranges: CountRange[], marker: string): Signature {
  const { group, names, file } = context;
  const positions = names.byPosition.map((_, index): Position => {
    const takers = group.overloads.filter(({ parameters }) => parameters.length > index);
    const defaulted = ranges.find(({ fewest, most }) => fewest <= index && index < most);
    const accepted = takers.flatMap((overload) => acceptedAt(overload, index) ?? []);
    // Guards can keep a constraint that some overload writes, but never make up a new one.
    const written = takers.flatMap(({ parameters }) => parameters[index]!.constraint ?? []);
    const keeps = (widest?: Fragment) =>
      widest && written.some((each) => writtenKey(each) === writtenKey(widest));
    const isBounded =
      written.length === takers.length || (accepted.length === takers.length && keeps(widestOf(accepted)));
    return {
      takers,
      accepted: isBounded ? accepted : [],
      defaulted,
      isMarked: index >= ranges[0]!.fewest && !defaulted,
    };
  });

  const enforced = new Map<number, Fragment>();
  positions.forEach(({ accepted, isMarked }, index) => {
    const widest = widestOf(accepted);
    if (widest && (!isMarked || KEEPS_MARKER.test(widest.node.type))) enforced.set(index, widest);
  });
  // Giving up one constraint can take the ground from under another.
  for (let size = Infinity; enforced.size < size;) {
    size = enforced.size;
    for (const [index, widest] of enforced) {
      const { takers, accepted } = positions[index]!;
      const isAlike = (each: Fragment) => writtenKey(each) === writtenKey(widest);
      const isEverywhere = accepted.filter(isAlike).length === group.overloads.length;
      if (!accepted.some((each, at) => isAlike(each) && fits(each, takers[at]!, index, isEverywhere)))
        enforced.delete(index);
    }
  }

  /** Whether a constraint is still valid, and no stricter, next to the parameter list's looser ones. */
  function fits(constraint: Fragment, owner: Overload, index: number, isEverywhere = false): boolean {
    return constraint.references.every((reference) => {
      const { binding, name } = reference;
      if (binding?.kind !== "parameter") return isEverywhere || binding !== undefined || name !== group.name;
      const { isMarked, accepted } = positions[binding.position]!;
      if (binding.position > index && (isMarked || (!isEverywhere && mayCycle(reference, accepted))))
        return false;
      if (isEverywhere && !isMarked) return true;
      const own = acceptedAt(owner, binding.position);
      const listed = enforced.get(binding.position);
      if (!own || (listed && writtenKey(own) === writtenKey(listed))) return true;
      return takesAnyType(reference);
    });
  }

  /** The first overload's own text stays as it is, unless a test prints it too. Any other would bring its lines along. */
  function copy(fragment: Fragment, isOnlyCopy: boolean): Part[] {
    const echo = !isOnlyCopy || !contains(group.overloads[0]!, fragment) || Boolean(context.twinBody);
    return [cut(file, fragment, { naming: plainNaming(context), echo })];
  }

  const parameters = positions.map(({ takers, accepted, defaulted, isMarked }, index): AliasParameter => {
    const { start, end } = takers[0]!.parameters[index]!;
    const name = {
      kind: "name",
      text: names.byPosition[index]!,
      source: { start, end },
      position: index,
    } as const;
    const widest = enforced.get(index);

    let constraint: Part[] | undefined;
    if (widest) constraint = copy(widest, sharedConstraint(takers, index) !== undefined);
    else if (accepted.length > 0 && accepted.every((each, at) => fits(each, takers[at]!, index))) {
      constraint = acceptedBy(context, accepted, isMarked ? marker : undefined);
    }

    if (isMarked)
      return { name, constraint, default: [widest ? `${textOf(file.source, widest)} & ${marker}` : marker] };
    const shared = defaulted?.overloads[0]!.parameters[index]!.default;
    return { name, constraint, default: shared && copy(shared, true) };
  });
  return { parameters, enforced };
}

/** A guard such as `when extends boolean = B` limits `B` as a constraint would, without splitting it. */
function acceptedAt({ parameters, guards }: Overload, position: number): Fragment | undefined {
  const parameter = parameters[position]!;
  return (
    parameter.constraint ??
    guards.find((guard) => guard.default && bareBinding(guard.default) === parameter)?.constraint
  );
}

/** `<A extends B, B extends string>` and `<A extends string, B extends A>` can't be united. */
function mayCycle({ path }: Reference, targets: Fragment[]): boolean {
  const isBare = path
    .slice(0, -1)
    .every(({ type }) => /^TS(?:Parenthesized|Union|Intersection)Type$/.test(type));
  return isBare && targets.some((constraint) => parametersIn(constraint).length > 0);
}
