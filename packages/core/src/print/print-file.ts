/** Copies a file, with its groups resolved and printed in place. */
import type { Node } from "@babel/types";
import type { GroupMemory } from "../group-memory";
import type { LoweredGroup, Lowering } from "../lowering";
import { Mapping, type Segment } from "../mapping";
import type { Group } from "../model";
import { cut, type FileText } from "../resolve/excerpts";
import { type ResolvedGroup, resolveGroup } from "../resolve/resolve-group";
import { inSourceOrder } from "../spans";
import type { VanishPlan } from "../vanish/plan-vanish";
import { findMerged } from "./merged";
import { printGroup } from "./print-group";
import { type PrintedGroup, printOrReplay } from "./printing";
import { ReadableFile } from "./readable/readable-file";
import { Writer } from "./writer";

export interface FilePlan {
  groups: Group[];
  /** These are printed under another name, so that they don't also count as duplicates. */
  strays: Set<Group>;
  vanish?: VanishPlan;
  helperName: (owner: string, role: string) => string;
  readable: boolean;
  memory?: GroupMemory;
}

export function printFile(file: FileText, plan: FilePlan): Omit<Lowering, "diagnostics"> {
  const { source } = file;
  const { helperName } = plan;
  const writer = new Writer(source);
  const readable = plan.readable ? new ReadableFile(file, writer) : undefined;
  const groups: LoweredGroup[] = [];
  const mergers: (() => Segment[])[] = [];
  const echo = (node: Node) =>
    cut(file, { node, references: [] }, { naming: ({ name }) => ({ text: name }), echo: true });
  let asides = 0;
  const asideName = ({ name }: Group) => helperName(name, `Aside${++asides}`);

  let at = 0;
  for (const item of [...plan.groups, ...file.rewrites].sort(inSourceOrder)) {
    if (item.start < at) continue;
    if ("parts" in item) {
      const parts = item.parts(echo);
      const rewrite = { start: item.start, end: item.end, parts };
      const replacement = readable?.tidied(rewrite, at) ?? rewrite;
      writer.parts([
        { kind: "excerpt", start: at, end: replacement.end, replacements: [replacement], echo: false },
      ]);
      at = replacement.end;
      continue;
    }

    const replacements = readable?.editsBefore(item, at) ?? [];
    writer.parts([{ kind: "excerpt", start: at, end: item.start, replacements, echo: false }]);
    writer.blame = item;
    const [start, firstSegment] = [writer.length, Math.max(0, writer.segments.length - 1)];
    const from = at;
    at = item.end;
    const print = (helperName: FilePlan["helperName"]): PrintedGroup => {
      const name = plan.strays.has(item) ? asideName(item) : item.name;
      const resolved = withTwin(file, item, resolveGroup(file, item, { name, helperName }), plan);
      const asideNames = item.unreadable.map(() => asideName(item));
      const laidOut = readable?.print(item, resolved, from);
      at = laidOut?.sourceEnd ?? at;
      return {
        names:
          laidOut ?? printGroup(source, writer, item, resolved, { dropsTags: plan.readable, asideNames }),
        helpers: [
          ...(name === item.name ? [] : [name]),
          ...resolved.helpers.map((each) => each.name),
          ...asideNames,
        ],
        visibleParameters: resolved.visibleParameters,
      };
    };
    // Each of these makes the printing depend on more of the file.
    const kept = readable || plan.vanish || plan.strays.has(item) ? undefined : plan.memory?.findingsOn(item);
    const { names, ...printed } = kept
      ? printOrReplay(kept, { source, writer, group: item, helperName }, print)
      : print(helperName);
    const segments = writer.segments.slice(firstSegment);
    mergers.push(() => findMerged(source, item, names, segments));
    groups.push({ group: item, lowered: { start, end: writer.length }, loweredName: names.name, ...printed });
  }
  writer.copy({ start: at, end: source.length });
  const mapping = new Mapping(writer.segments, () => mergers.flatMap((merge) => merge()));
  return { code: writer.text, changed: true, mapping, groups };
}

function withTwin(
  file: FileText,
  group: Group,
  resolved: ResolvedGroup,
  { vanish, helperName }: FilePlan,
): ResolvedGroup {
  const name = vanish?.twins.get(group);
  if (!vanish || name === undefined) return resolved;
  const twin = resolveGroup(file, group, {
    name,
    helperName,
    twinBody: (overload, naming) => vanish.twinBody(file, overload, naming),
  });
  return { ...resolved, helpers: [...resolved.helpers, twin.alias, ...twin.helpers] };
}
