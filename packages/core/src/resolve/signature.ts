/** The parameter list of the lowered alias. */
import { parametersIn } from "../bindings";
import type { Fragment, Overload, Parameter, Reference } from "../model";
import { acceptedBy } from "./accepted";
import { sharedConstraint } from "./attempts";
import { type Context, plainNaming } from "./context";
import type { CountRange } from "./counts";
import { cut } from "./excerpts";
import type { AliasParameter, Part } from "./tree";

export interface Signature {
  parameters: AliasParameter[];
  /** The constraints that the parameter list itself enforces, by position. They need no test. */
  enforced: Map<number, Fragment>;
}

interface Position {
  takers: Overload[];
  written: Parameter[];
  /** The range whose shared default goes here. */
  defaulted?: CountRange;
  /** Whether the alias has to know if this argument was passed. Its default is then a marker. */
  isMarked: boolean;
}

// The marker can be intersected with these and stay visible. With `null`, or a name for `any`, it can't.
const KEEPS_MARKER = /^TS(?:String|Number|Boolean|BigInt|Symbol|Object)Keyword$/;

// A parameter can stand inside these whatever its constraint. In `Uppercase<T>` or `T["id"]` it can't.
const TAKES_ANY_TYPE =
  /^(?:Identifier|TS(?:ParenthesizedType|UnionType|IntersectionType|ArrayType|TupleType|TypeOperator|TypeLiteral|PropertySignature|TypeAnnotation|FunctionType|MethodSignature))$/;

export function resolveSignature(context: Context, ranges: CountRange[], marker: string): Signature {
  const { group, names, file } = context;
  const positions = names.byPosition.map((_, index): Position => {
    const takers = group.overloads.filter(({ parameters }) => parameters.length > index);
    const defaulted = ranges.find(({ fewest, most }) => fewest <= index && index < most);
    const written = takers.map(({ parameters }) => parameters[index]!);
    return { takers, written, defaulted, isMarked: index >= ranges[0]!.fewest && !defaulted };
  });

  const enforced = new Map<number, Fragment>();
  positions.forEach(({ takers, isMarked }, index) => {
    const shared = sharedConstraint(takers, index);
    if (shared && (!isMarked || KEEPS_MARKER.test(shared.node.type))) enforced.set(index, shared);
  });
  // Giving up one constraint can take the ground from under another.
  for (let size = Infinity; enforced.size < size;) {
    size = enforced.size;
    for (const [index, shared] of enforced) if (!fits(shared, index)) enforced.delete(index);
  }

  /** Whether a constraint is still valid, and no stricter, next to the parameter list's looser ones. */
  function fits(constraint: Fragment, index: number): boolean {
    const isEverywhere = enforced.has(index) && positions[index]!.takers.length === group.overloads.length;
    return constraint.references.every((reference) => {
      const { binding, name } = reference;
      if (binding?.kind !== "parameter") return isEverywhere || binding !== undefined || name !== group.name;
      const { isMarked, written } = positions[binding.position]!;
      if (binding.position > index && !isEverywhere && mayCycle(reference, written)) return false;
      if (isMarked && binding.position > index) return false;
      if (!binding.constraint || enforced.has(binding.position) || (isEverywhere && !isMarked)) return true;
      return reference.path.slice(0, -1).every(({ type }) => TAKES_ANY_TYPE.test(type));
    });
  }

  /** The first overload's own text stays as it is. Any other would bring its lines along. */
  function copy(fragment: Fragment, owner: Overload): Part[] {
    return [
      cut(file, fragment, {
        naming: plainNaming(context),
        echo: owner.index > 0 || Boolean(context.twinBody),
      }),
    ];
  }

  const parameters = positions.map(({ takers, written, defaulted, isMarked }, index): AliasParameter => {
    const { start, end } = written[0]!;
    const name = {
      kind: "name",
      text: names.byPosition[index]!,
      source: { start, end },
      position: index,
    } as const;
    const shared = enforced.get(index);
    const constraints = written.flatMap(({ constraint }) =>
      constraint && fits(constraint, index) ? [constraint] : [],
    );

    let constraint: Part[] | undefined;
    if (shared) constraint = copy(shared, takers[0]!);
    else if (constraints.length === written.length)
      constraint = acceptedBy(context, constraints, isMarked ? marker : undefined);

    if (isMarked) {
      const prefix = shared ? `${file.source.slice(shared.start, shared.end)} & ` : "";
      return { name, constraint, default: [prefix + marker] };
    }
    const owner = defaulted?.overloads[0];
    return { name, constraint, default: owner && copy(owner.parameters[index]!.default!, owner) };
  });
  return { parameters, enforced };
}

/** `<A extends B, B extends string>` and `<A extends string, B extends A>` can't be united. */
function mayCycle({ path }: Reference, targets: Parameter[]): boolean {
  const isBare = path
    .slice(0, -1)
    .every(({ type }) => /^TS(?:Parenthesized|Union|Intersection)Type$/.test(type));
  return isBare && targets.some(({ constraint }) => parametersIn(constraint).length > 0);
}
