/** Has the real checker evaluate the trace aliases of a group for the arguments of a written reference. */
import type { TraceKind } from "@type-overloads/core";
import { core } from "./core";
import type { Compiler, ProbeProgram, Type } from "./compiler";
import type { GroupReference, Groups } from "./groups";
import type { DeclaredGroup } from "./overview";
import { nodesWithSpans } from "./syntax";

/** Text to add to a file. With `marked`, the type of that stretch of `text` is wanted. */
export interface Insertion {
  fileName: string;
  offset: number;
  text: string;
  marked?: { start: number; end: number };
}

/** Calls `read` with the type of each marked insertion, in their order, while the probe program lives. */
export function evaluate<T>(
  compiler: Compiler,
  insertions: readonly Insertion[],
  read: (probe: ProbeProgram, types: (Type | undefined)[]) => T,
): T {
  const texts = new Map<string, string>();
  const marks = new Map<string, Map<Insertion, { start: number; end: number }>>();
  for (const fileName of new Set(insertions.map((insertion) => insertion.fileName))) {
    const original = compiler.sourceFile(fileName)!.text;
    const own = insertions.filter((each) => each.fileName === fileName).sort((a, b) => a.offset - b.offset);
    const spans = new Map<Insertion, { start: number; end: number }>();
    let text = "";
    let copied = 0;
    for (const insertion of own) {
      const { offset, marked } = insertion;
      text += original.slice(copied, offset);
      if (marked) spans.set(insertion, { start: text.length + marked.start, end: text.length + marked.end });
      text += insertion.text;
      copied = offset;
    }
    texts.set(fileName, text + original.slice(copied));
    if (spans.size > 0) marks.set(fileName, spans);
  }

  return compiler.withTexts(texts, (probe) => {
    const types = new Map<Insertion, Type>();
    for (const [fileName, spans] of marks) {
      const nodes = nodesWithSpans(probe.sourceFile(fileName)!, [...spans.values()]);
      const found = [...spans.keys()].filter((_, index) => nodes[index]);
      probe.checker
        .typesAt(nodes.filter((node) => node !== undefined))
        .forEach((type, index) => types.set(found[index]!, type));
    }
    return read(
      probe,
      insertions.filter(({ marked }) => marked).map((insertion) => types.get(insertion)),
    );
  });
}

export function marking(
  fileName: string,
  offset: number,
  before: string,
  type: string,
  after: string,
): Insertion {
  const marked = { start: before.length, end: before.length + type.length };
  return { fileName, offset, text: before + type + after, marked };
}

/** Gives `read` the trace of each reference. They all share one probe program. */
export function probeReferences<T>(
  compiler: Compiler,
  groups: Groups,
  kind: TraceKind,
  references: readonly GroupReference[],
  read: (probe: ProbeProgram, trace: Type | undefined, reference: GroupReference) => T,
): T[] {
  const { printTraces, traceName } = core();
  const counts = new Map<DeclaredGroup, Set<number>>();
  for (const { target, arguments: given } of references) {
    counts.set(target, (counts.get(target) ?? new Set<number>()).add(given.length));
  }
  const afterAlias = (target: DeclaredGroup) => groups.aliasOf(target)!.end;
  const insertions = [...counts].map(([target, wanted]): Insertion => ({
    fileName: target.fileName,
    offset: afterAlias(target),
    text: printTraces(target.file.source, target.group, { kind, counts: [...wanted] }),
  }));

  references.forEach(({ fileName, node, name, target, arguments: given }, index) => {
    const member = traceName(kind, given.length);
    const [first] = given;
    if (!first) {
      // With no arguments, the place of the reference makes no difference.
      const trace = `${target.group.name}.${member}`;
      insertions.push(marking(target.fileName, afterAlias(target), `type $probe${index} = `, trace, ";"));
      return;
    }
    // The probe stands inside the reference, in a branch that is never taken. So it sees the same names and the
    // same narrowing, fits in a heritage clause, and changes no type that another probe depends on.
    const { text } = node.getSourceFile();
    const list = given.map((argument) => text.slice(argument.getStart(), argument.end)).join(", ");
    const trace = `${text.slice(node.getStart(), name.end)}.${member}<${list}>`;
    insertions.push(
      { fileName, offset: first.getStart(), text: " never extends unknown ? " },
      marking(fileName, first.end, " : ", trace, " "),
    );
  });

  return evaluate(compiler, insertions, (probe, traces) =>
    references.map((reference, index) => read(probe, traces[index], reference)),
  );
}
