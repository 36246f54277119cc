/**
 * What earlier versions of one file's groups were read, judged and printed as. An editor lowers a file on every
 * keystroke, and with this it pays only for the group that was edited.
 */
import type { AliasSite } from "./locate/locate";
import type { Group } from "./model";
import type { Printing } from "./print/printing";

/** What later steps made of a group. It holds wherever the group moves. */
interface Findings {
  isValid?: boolean;
  printing?: Printing;
}

interface Entry extends Findings {
  group: Group;
}

export class GroupMemory {
  /** By the group's text, with the comments that lead up to it, and whether it is in a block. */
  private earlier = new Map<string, Entry>();
  private current = new Map<string, Entry>();
  private readonly entries = new Map<Group, Entry>();

  /** Starts on a new version of the file, and forgets all versions but the last. */
  advance(): void {
    [this.earlier, this.current] = [this.current, new Map<string, Entry>()];
    this.entries.clear();
  }

  /** The group that these aliases are, from `read` if they are new. One that has not moved is the same object. */
  read(source: string, run: readonly AliasSite[], read: () => Group | undefined): Group | undefined {
    const { start, follows, block } = run[0]!;
    const key = (block ? "{" : " ") + source.slice(follows, run.at(-1)!.end);
    const known = this.earlier.get(key);
    let group = known ? known.group : read();
    // Only reading it again gives its diagnostics.
    if (!group || group.unreadable.length > 0) return group;
    if (group.start !== start) group = moved(group, start - group.start);
    if (group.block?.start !== block?.start || group.block?.end !== block?.end) group = { ...group, block };
    const entry = { ...known, group };
    this.current.set(key, entry);
    this.entries.set(group, entry);
    return group;
  }

  /** To read and to fill in. Undefined for a group that is not kept. */
  findingsOn(group: Group): Findings | undefined {
    return this.entries.get(group);
  }
}

/** The parser's own records of place and spelling. Nothing reads them. */
const UNUSED = new Set(["loc", "range", "extra"]);

type Fields = Record<string, unknown>;

/** A deep copy with every `start` and `end` moved. What the original shares, the copy shares. */
function moved(group: Group, by: number): Group {
  const copies = new Map<object, object>([[group, {}]]);
  for (const [original, copy] of copies as Map<Fields, Fields>) {
    for (const key of Object.keys(original)) {
      const value = original[key];
      if (typeof value === "number" && (key === "start" || key === "end")) copy[key] = value + by;
      else if (typeof value !== "object" || value === null) copy[key] = value;
      else if (!UNUSED.has(key)) {
        if (!copies.has(value)) copies.set(value, Array.isArray(value) ? [] : {});
        copy[key] = copies.get(value);
      }
    }
  }
  return copies.get(group) as Group;
}
