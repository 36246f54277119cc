import type { Fragment, Group, Lowering, Span } from "@type-overloads/core";
import { core } from "./core";
import type { Compiler, Node, Type } from "./compiler";
import type { DeclaredGroup } from "./overview";
import { nodesWithSpans } from "./syntax";

/** A constraint that mentions no parameter and no pattern variable is one fixed type. */
export const isPlain = (constraint: Fragment) => constraint.references.every(({ binding }) => !binding);

/** The types of constraints, as the lowered text has them. */
export class Constraints {
  private readonly types = new Map<Fragment, Type>();
  private readonly prepared = new Set<DeclaredGroup>();

  constructor(private readonly compiler: Compiler) {}

  /** Asks the compiler once for the constraints of all these groups. */
  prepare(groups: readonly DeclaredGroup[]) {
    const found: { fragment: Fragment; node: Node }[] = [];
    for (const declared of groups) {
      const { fileName, sourceName, file, group } = declared;
      if (this.prepared.has(declared) || sourceName !== fileName) continue;
      this.prepared.add(declared);
      const fragments = group.overloads.flatMap(({ parameters }) =>
        parameters.flatMap(({ constraint }) => constraint ?? []),
      );
      const spans = printedSpans(file.lowering, group, fragments);
      const nodes = nodesWithSpans(this.compiler.sourceFile(fileName)!, [...spans.values()]);
      [...spans.keys()].forEach((fragment, at) => nodes[at] && found.push({ fragment, node: nodes[at] }));
    }
    const types = this.compiler.checker.typesAt(found.map(({ node }) => node));
    found.forEach(({ fragment }, index) => this.types.set(fragment, types[index]!));
  }

  /** Undefined where the lowering left the constraint out, or it has a mistake. */
  typeOf(constraint: Fragment): Type | undefined {
    const type = this.types.get(constraint);
    return type && !this.compiler.checker.isError(type) ? type : undefined;
  }
}

/** Where each fragment was printed. An echo of a pattern is loosened, so only that of a plain one will do. */
export function printedSpans(
  { mapping, groups }: Lowering,
  group: Group,
  fragments: readonly Fragment[],
): Map<Fragment, Span> {
  const spans = new Map<Fragment, Span>();
  const { lastAtMost } = core();
  const { start: from, end: to } =
    groups[lastAtMost(groups.length, (at) => groups[at]!.group.start, group.start)]!.lowered;
  const indexAt = (offset: number) =>
    lastAtMost(mapping.segments.length, (at) => mapping.segments[at]!.lowered.start, offset);
  const segments = mapping.segments.slice(indexAt(from), indexAt(to) + 1);
  segments.forEach(({ kind, source, lowered, echo }, index) => {
    if (kind === "generated") return;
    const fragment = fragments[lastAtMost(fragments.length, (at) => fragments[at]!.start, source.end - 1)];
    if (!fragment || fragment.start < source.start) return;
    if (echo && (spans.has(fragment) || !isPlain(fragment))) return;
    for (let at = index; at < segments.length; at++) {
      const last = segments[at]!;
      if (last.kind === "generated" || last.source.end < fragment.end) continue;
      if (last.source.start >= fragment.end) return;
      const start = lowered.start + fragment.start - source.start;
      spans.set(fragment, { start, end: last.lowered.end - (last.source.end - fragment.end) });
      return;
    }
  });
  return spans;
}
