import type { Fragment, Mapping, Span } from "@type-overloads/core";
import { loadCore } from "../shared/load-core";
import type { Compiler, Type } from "./compiler";
import type { DeclaredGroup } from "./groups";
import { memoize } from "./memoize";
import { nodesWithSpans } from "./syntax";

/** A constraint that mentions no parameter and no pattern variable is one fixed type. */
export const isPlain = (constraint: Fragment) => constraint.references.every(({ binding }) => !binding);

/** The type of a constraint as the lowered text has it, or undefined where that can't be had. */
export type ConstraintTypes = (declared: DeclaredGroup, constraint: Fragment) => Type | undefined;

/** Asks for all the constraints of a file at once, when the first is needed. */
export function constraintTypes(
  compiler: Compiler,
  groupsIn: (fileName: string) => DeclaredGroup[],
): ConstraintTypes {
  const typesIn = memoize((fileName: string) => {
    const groups = groupsIn(fileName);
    const fragments = groups.flatMap(({ group }) =>
      group.overloads.flatMap(({ parameters }) => parameters.flatMap(({ constraint }) => constraint ?? [])),
    );
    const spans = printedSpans(groups[0]!.file.lowering.mapping, fragments);
    const nodes = nodesWithSpans(compiler.sourceFile(fileName)!, [...spans.values()]);
    const found = [...spans.keys()].flatMap((fragment, at) =>
      nodes[at] ? [{ fragment, node: nodes[at] }] : [],
    );
    const types = compiler.checker.typesAt(found.map(({ node }) => node));
    return new Map(found.map(({ fragment }, index) => [fragment, types[index]!]));
  });
  return ({ fileName, sourceName }, constraint) => {
    const type = sourceName === fileName ? typesIn(fileName).get(constraint) : undefined;
    return type && !compiler.checker.isError(type) ? type : undefined;
  };
}

/** Where each fragment was printed. An echo of a pattern is loosened, so only that of a plain one will do. */
export function printedSpans({ segments }: Mapping, fragments: readonly Fragment[]): Map<Fragment, Span> {
  const spans = new Map<Fragment, Span>();
  const { lastAtMost } = loadCore();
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
