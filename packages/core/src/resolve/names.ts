/** Choosing names that capture nothing. */
import { bindingsOf, headFragments } from "../bindings";
import type { Binding, Group, Overload } from "../model";
import { countRanges } from "./counts";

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
export function unifyParameters(group: Group): ParameterNames {
  const reserved = new Set<string>();
  const written = new Set<string>();
  const hiddenAt: Set<string>[] = [];
  const candidates: string[][] = [];

  for (const overload of group.overloads) {
    for (const binding of [...overload.variables, ...overload.guards]) {
      if (!replacesItsParameter(group, overload, binding)) reserved.add(binding.name);
      else {
        for (const { position, name } of overload.parameters)
          if (name !== binding.name) (hiddenAt[position] ??= new Set()).add(binding.name);
      }
    }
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
 * `T extends Box<infer T>` can stay as it is, as by hand, if nothing needs the parameter once the test has
 * passed. A second test would, to fall through, and so would a body that several counts share.
 */
function replacesItsParameter(group: Group, overload: Overload, { name }: Binding): boolean {
  const parameter = overload.parameters.find((each) => each.name === name);
  return (
    parameter?.uses.length === 0 &&
    bindingsOf(overload).every((each) => each === parameter || !each.constraint) &&
    countRanges(group).length === 1
  );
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
