/** Which groups can vanish, and which group a name means. */
import type { Outline } from "../locate/locate";
import type { Group, Overload, Span } from "../model";
import { referencedName, unwrap } from "../read/syntax";
import { contains } from "../spans";

export type GroupFinder = (name: string, at: Span) => Group | undefined;

/** Finds the innermost alias of a name that is in scope at a place, if that is a group. */
export function groupFinder({ aliases }: Outline, groups: Group[]): GroupFinder {
  const byStart = new Map(groups.map((group) => [group.start, group]));
  const byName = new Map<string, Outline["aliases"]>();
  for (const site of aliases) (byName.get(site.name) ?? byName.set(site.name, []).get(site.name)!).push(site);
  return (name, at) => {
    const inScope = (byName.get(name) ?? []).filter(({ block }) => !block || contains(block, at));
    const [innermost] = inScope.sort((a, b) => (b.block?.start ?? -1) - (a.block?.start ?? -1));
    return innermost && byStart.get(innermost.start);
  };
}

/** The outer name that makes up an overload's whole body, as `Other` does in `= Other<T>`. */
export function wholeBodyName({ body }: Overload): string | undefined {
  return body.references[0]?.binding ? undefined : referencedName(unwrap(body.node));
}

/** Each group that can vanish, with the first overload that lets it. */
export function findVanishing(groups: Group[], findGroup: GroupFinder): Map<Group, Overload> {
  const vanishing = new Map<Group, Overload>();
  const vanishes = (overload: Overload) => {
    const name = wholeBodyName(overload);
    return name === "vanish" || (name !== undefined && vanishing.has(findGroup(name, overload.body)!));
  };
  for (let size = -1; vanishing.size > size;) {
    size = vanishing.size;
    for (const group of groups) {
      const overload = vanishing.get(group) ?? group.overloads.find(vanishes);
      if (overload) vanishing.set(group, overload);
    }
  }
  return vanishing;
}
