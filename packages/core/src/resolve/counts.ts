/** Which numbers of arguments a group must tell apart. */
import { mentionedIn, takes } from "../bindings";
import type { Fragment, Group, Overload } from "../model";
import { writtenKey } from "../read/type-key";

/**
 * Numbers of arguments that choose alike. The arguments from `fewest` up to `most` have one default that all
 * these overloads share. It is filled in before any overload is tried, and is then an argument like the rest.
 */
export interface CountRange {
  fewest: number;
  most: number;
  /** Empty for a gap in the counts. */
  overloads: Overload[];
}

/** In ascending order, from the fewest arguments that any overload takes to the most. */
export function countRanges(group: Group): CountRange[] {
  const fewest = Math.min(...group.overloads.map(({ required }) => required));
  const most = Math.max(...group.overloads.map(({ parameters }) => parameters.length));
  const ranges: CountRange[] = [];
  for (let count = fewest; count <= most; count++) {
    const overloads = group.overloads.filter((overload) => takes(overload, count));
    const previous = ranges.at(-1);
    const isOnlyRange = ranges.length === 1 && overloads.length === group.overloads.length;
    if (
      previous &&
      sameItems(previous.overloads, overloads) &&
      shareDefault(overloads, count - 1, isOnlyRange)
    ) {
      previous.most = count;
    } else ranges.push({ fewest: count, most: count, overloads });
  }
  return ranges;
}

function sameItems(a: Overload[], b: Overload[]): boolean {
  return a.length > 0 && a.length === b.length && a.every((item, index) => item === b[index]);
}

function shareDefault(overloads: Overload[], position: number, isOnlyRange: boolean): boolean {
  const defaults = overloads.map(({ parameters }) => parameters[position]!.default!);
  // In the alias's parameter list, the constraints that other counts allow would weaken what a default relies on.
  const standsAlone = (fragment: Fragment) =>
    mentionedIn(fragment).every(
      (each) => each.kind === "parameter" && each.position < position && (isOnlyRange || !each.constraint),
    );
  return defaults.every((each) => writtenKey(each) === writtenKey(defaults[0]!) && standsAlone(each));
}
