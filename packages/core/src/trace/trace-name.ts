/**
 * A trace is a set of aliases that make a checker say how a group chose. They go next to the lowered alias, in a
 * program that is never emitted. `Foo.$misses2<A, B>` then evaluates to a record about `Foo<A, B>`. The record's
 * `arguments` is a tuple, and its other fields depend on the kind:
 *
 * - `misses`: a union with one `{ arguments, earlier }` for each combination of members that matches nothing.
 *   `earlier` is a chain of `{ outcome, earlier }`, from the last attempt to the first.
 * - `matched`: the union of the indexes of the overloads that match.
 * - `steps`: `id`, `result`, and `tried`, a union with one `{ arguments, outcome, next }` for each combination
 *   that the first attempt splits off. `next` is the same for the next attempt. `missed` is the record of the
 *   `misses` trace, if that was printed too.
 *
 * An outcome is `{ failed, subject, given }`, with the index of the test and the values of `givenIn` its constraint,
 * or for a match `{ variables, result, steps }`.
 * A checker evaluates a field only when asked for it, so a reader pays for what it reads.
 */
export type TraceKind = "misses" | "matched" | "steps";

/**
 * The member of a namespace that has the alias's name. A namespace merges with the alias, so it is found
 * through every import, rename and re-export that the alias is.
 */
export const traceName = (kind: TraceKind, argumentCount: number) => `$${kind}${argumentCount}`;

export const typeList = (types: readonly string[]) => (types.length > 0 ? `<${types.join(", ")}>` : "");

/** Declares `Name.$kindN` for each entry, as another name for an alias outside. */
export function printNamespace(
  name: string,
  exported: boolean,
  entries: readonly { member: string; count: number; target: string }[],
): string {
  // The user may have a namespace of this name too. Its members would shadow names in any type written here.
  const members = entries.map(({ member, count, target }) => {
    const list = typeList(Array.from({ length: count }, (_, position) => `$${position}`));
    return `export type ${member}${list} = ${target}${list};`;
  });
  return `${exported ? "export " : ""}namespace ${name} { ${members.join(" ")} }\n`;
}
