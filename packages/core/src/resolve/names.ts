/** Choosing names that capture nothing. */
import { headFragments } from "../bindings";
import type { Group } from "../model";

export interface ParameterNames {
  /** One name for each position, which serves all the overloads. */
  byPosition: string[];
  /** A name that the group does not use, as close to `wanted` as can be. */
  fresh(wanted: string): string;
}

/**
 * Takes the first name that the user gave a position, unless it would hide an outer type from some overload,
 * or be hidden by a pattern variable or an inner parameter where another name is replaced with it.
 */
export function unifyParameters({ name: groupName, overloads }: Group): ParameterNames {
  const reserved = new Set([groupName]);
  const written = new Set<string>();
  const hiddenAt: Set<string>[] = [];
  const candidates: string[][] = [];

  for (const overload of overloads) {
    for (const { name } of [...overload.variables, ...overload.guards]) reserved.add(name);
    for (const { name, position } of overload.parameters) {
      (candidates[position] ??= []).push(name);
      written.add(name);
    }
    for (const { references } of [...headFragments(overload), overload.body]) {
      for (const { name, binding, inner } of references) {
        if (!binding) reserved.add(name);
        if (binding?.kind === "parameter")
          for (const each of inner) (hiddenAt[binding.position] ??= new Set()).add(each);
        for (const each of inner) written.add(each);
      }
    }
  }

  const fresh = (wanted: string) => {
    let name = wanted;
    for (let suffix = 1; reserved.has(name) || written.has(name); suffix++) name = `${wanted}${suffix}`;
    return name;
  };
  const byPosition = candidates.map((names, position) => {
    const name =
      names.find((each) => !reserved.has(each) && !hiddenAt[position]?.has(each)) ?? fresh(names[0]!);
    reserved.add(name);
    return name;
  });
  return { byPosition, fresh };
}

/**
 * Names helpers after their group. A group's name is unique in its scope, so in a script or a global block
 * its helpers can't clash with those of another file.
 */
export function helperNamer(source: string): (owner: string, role: string) => string {
  let taken: Set<string> | undefined;
  return (owner, role) => {
    taken ??= new Set(source.match(/\$[\w$]+/g));
    let name = `${owner}$${role}`;
    while (taken.has(name.slice(name.indexOf("$")))) name += "_";
    return name;
  };
}
