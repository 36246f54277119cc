import type { Compiler, Type } from "./compiler";

const MAX_DEPTH = 4;

/** With `any` for its arguments, one of these takes all its other instances. Not every generic type does. */
const CONTAINERS = /^(?:Promise(?:Like)?|(?:Readonly|Weak)?(?:Set|Map)|(?:Async)?Iterable)</;

/**
 * Gives a test of whether every type that satisfies `inner` also satisfies `outer`.
 *
 * Assignability alone would not do, because it is not transitive. `{ a: 1 }` is assignable to
 * `{ a: 1; b?: string }`, but `{ a: 1; b: 2 }` satisfies only the first. The same goes for `{}` and `object`,
 * `number` and an enum, `any[]` and `string[]`, and index signatures. So only shapes known to be safe count.
 *
 * `variables` names the pattern variables in `outer` that take anything. Any other type parameter is from outside.
 */
export function containment(
  { checker, TypeFlags }: Compiler,
  variables: readonly string[],
): (outer: Type, inner: Type) => boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike, VoidLike, Null } = TypeFlags;
  const primitive = StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike | VoidLike | Null;
  const literal = TypeFlags.Literal | TypeFlags.UniqueESSymbol;
  const top = TypeFlags.Any | TypeFlags.Unknown;

  function contains(outer: Type, inner: Type, depth: number): boolean {
    if (checker.isError(outer) || checker.isError(inner)) return false;
    if (outer.flags & top) return true;
    if (depth > MAX_DEPTH || inner.flags & (top | TypeFlags.Never | (TypeFlags.Instantiable & ~primitive)))
      return false;
    if (outer === inner) return true;
    const choices = checker.membersOf(outer);
    const exact = new Set(choices);
    return checker
      .membersOf(inner)
      .every(
        (member) => exact.has(member) || choices.some((choice) => containsMember(choice, member, depth)),
      );
  }

  function containsMember(outer: Type, inner: Type, depth: number): boolean {
    // Nothing else lies within a literal, and an enum takes `number` without taking every number.
    if (outer.flags & (literal | TypeFlags.EnumLike)) return false;
    if (inner.flags & TypeFlags.Intersection) return false;
    if (outer.flags & primitive) return (inner.flags & primitive) !== 0 && checker.isAssignable(inner, outer);
    if (outer.flags & TypeFlags.NonPrimitive) return isNeverPrimitive(inner);
    if (!(outer.flags & TypeFlags.Object)) return false;

    // Only `{}` counts as taking a primitive.
    if (!(inner.flags & TypeFlags.Object)) {
      return checker.isAssignable(inner, outer) && isEmptyObject(outer);
    }

    const wanted = checker.instanceOf(outer);
    const offered = checker.instanceOf(inner);
    if (wanted && offered && wanted.shape() !== "other" && offered.shape() !== "other") {
      const isSame = wanted.generic === offered.generic;
      const holds = (element: Type, given: Type) =>
        isVariable(element) || contains(element, given, depth + 1);
      if (wanted.shape() === "tuple") {
        return isSame && wanted.arguments.every((element, at) => holds(element, offered.arguments[at]!));
      }
      return (
        (isSame || checker.isAssignable(inner, outer)) &&
        offered.arguments.every((given) => holds(wanted.arguments[0]!, given))
      );
    }
    // `Promise<any>` or `Promise<infer Value>`, and then `Promise<string>`.
    const takesAll = wanted && wanted.generic === offered?.generic && wanted.arguments.every(isAnything);
    if (takesAll && CONTAINERS.test(checker.print(wanted.generic))) return true;
    return containsObject(outer, inner, depth);
  }

  function containsObject(outer: Type, inner: Type, depth: number): boolean {
    if (!checker.isAssignable(inner, outer)) return false;
    const { callable, indexed } = checker.signaturesOf(outer);
    if (callable || indexed) return false;
    const wanted = checker.propertiesOf(outer);
    if (wanted.length === 0) return isEmptyObject(outer);
    if (isFunctionInterface(outer)) return checker.signaturesOf(inner).callable;
    // A type whose properties are all optional turns down those that share none of them.
    if (wanted.every(({ optional }) => optional)) return false;
    const offered = new Map(checker.propertiesOf(inner).map((property) => [property.name, property]));
    return wanted.every(({ name, type }) => {
      const property = offered.get(name);
      return property !== undefined && contains(type(), property.type(), depth + 1);
    });
  }

  const isVariable = (type: Type) =>
    (type.flags & TypeFlags.TypeParameter) !== 0 && variables.includes(checker.print(type));
  const isAnything = (type: Type) =>
    isVariable(type) || ((type.flags & TypeFlags.Any) !== 0 && !checker.isError(type));
  // By its spelling, because `Partial<T>` has no properties either while `T` is unknown.
  const isEmptyObject = (type: Type) => checker.print(type, "InTypeAlias") === "{}";
  const isFunctionInterface = (type: Type) => checker.print(type) === "Function";
  // A string satisfies `{ length: number }`. Whether one satisfies a type with optional properties alone varies.
  const isNeverPrimitive = (type: Type) =>
    (type.flags & TypeFlags.Object) !== 0 &&
    (checker.signaturesOf(type).callable || checker.propertiesOf(type).some(({ optional }) => !optional)) &&
    !checker.primitives().some((each) => checker.isAssignable(each, type));

  return (outer, inner) => contains(outer, inner, 0);
}
